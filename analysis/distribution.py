"""The numbers that slope-deflection and moment distribution start from."""

from dataclasses import replace
from itertools import pairwise

from analysis.errors import StructureError
from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.solver import Model
from analysis.solver.stiffness import link_stiffnesses
from analysis.spans import End, Spans
from analysis.structure import Stiffness, Support


def fixed_end_moment(model: Model, run: Run) -> Scalar:
    """The clockwise moment on the run's start when both its ends are fixed, from the loads between them."""
    layout, structure = model.layout, model.structure
    inner = run.nodes[1:-1]
    if any(layout.links[link].bar for link, _ in run.steps):
        raise StructureError(f"{run.name} is a pin-ended bar, which has no fixed-end moment.")
    for node in inner:
        if structure.support_at(node) or len(layout.ends_at(node)) > 2:
            raise StructureError(f"{run.name} is more than one span: it passes the joint {node}.")
    # With every other node fixed too, the run is on its own.
    clamped = replace(
        structure,
        supports=tuple(Support(node, "fixed") for node in structure.nodes if node not in inner),
        hinges=tuple(node for node in structure.hinges if node in inner),
        releases=tuple(release for release in structure.releases if release.node in inner),
        EA=structure.EA if run.curved else Stiffness(1),
    )
    return Model(clamped, model.arithmetic).solve().function("M", run).at(0)


def distribution_factor(layout: Layout, run: Run, modified: bool, overhangs: bool = False) -> Scalar:
    """The share of an unbalanced moment at the run's start that the run takes, with no joint free to sway.

    With `overhangs`, they are given a span's stiffness, which is a mistake.
    """
    spans, joint = Spans(layout), run.nodes[0]
    link, forward = run.steps[0]
    if not spans.is_joint(joint):
        raise StructureError(f"{joint} is not a joint: the member just passes through it.")
    if (span := spans.starting((link, int(not forward)))).steps != run.steps:
        raise StructureError(f"{run.name} is not one span. The span from {joint} is {span.name}.")
    support = layout.structure.support_at(joint)
    if support and support.kind in ("fixed", "guide"):
        return 0
    stiffnesses = {
        end[0]: _stiffness(layout, spans, end, modified)
        for end in layout.ends_at(joint)
        if overhangs or not spans.overhangs(spans.starting(end))
    }
    resisting = [value for value in stiffnesses.values() if value is not None]
    resisting += [support.springs["kr"]] if support and "kr" in support.springs else []
    if not resisting:
        raise StructureError(f"No span resists the turning of {joint}, so nothing is distributed there.")
    own = stiffnesses.get(link)
    return 0 if own is None else own / sum(resisting)


def _stiffness(layout: Layout, spans: Spans, end: End, modified: bool) -> Scalar | None:
    """The moment that turns this end of a span through one radian; None if nothing resists."""
    span = spans.starting(end)
    if "moment" in layout.released(*end):
        return None
    far_link, forward = span.steps[-1]
    far_releases = layout.released(far_link, int(forward))
    if span.curved or "shear" in far_releases | layout.released(*end):
        raise StructureError(f"The span {span.name} has no 4EI/L: it is curved, or has a shear release.")
    # The end rotations of the span, simply supported, under unit end moments.
    EI = link_stiffnesses(layout, "EI")
    near = far = cross = 0
    for (link, _), (start, stop) in zip(span.steps, pairwise(span.distances), strict=True):
        a, b, scale = start / span.length, stop / span.length, span.length / EI[link]
        near += scale * ((1 - a) ** 3 - (1 - b) ** 3) / 3
        far += scale * (b**3 - a**3) / 3
        cross += scale * ((b**2 - a**2) / 2 - (b**3 - a**3) / 3)
    if "moment" in far_releases or (modified and _ends_on_a_pin(layout, spans, span)):
        return 1 / near
    return far / (near * far - cross * cross)


def _ends_on_a_pin(layout: Layout, spans: Spans, span: Run) -> bool:
    node = span.nodes[-1]
    support = layout.structure.support_at(node)
    beyond = [end for end in layout.ends_at(node) if end[0] != span.steps[-1][0]]
    return (
        support is not None
        and not support.holds_rotation
        and all(
            "moment" in layout.released(*end) or spans.hangs_from_start(spans.starting(end)) for end in beyond
        )
    )
