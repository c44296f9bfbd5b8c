"""The forces that a free-body diagram shows: reactions, and what acts across a cut."""

from itertools import pairwise
from typing import NamedTuple, TypeAlias

from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import SAME_PLACE

Axis: TypeAlias = tuple[float, float, float]


class Cut(NamedTuple):
    """A `share` of the way along a link. What acts across it is taken as it acts on the link's start side."""

    link: int
    share: float


Site: TypeAlias = str | Cut  # a support's node, or a cut


class Force(NamedTuple):
    """One number at a site: `axis` times the x force, the y force and the counter-clockwise couple there."""

    site: Site
    axis: Axis

    def opposite(self) -> "Force":
        x, y, couple = self.axis
        return Force(self.site, (-x, -y, -couple))


def section_forces(layout: Layout, name: str, run: Run, x: float, side: str | None = None) -> list[Force]:
    """N, V or M at a distance along a run. At a node with no `side`, it is the same on both."""
    slack = SAME_PLACE * float(layout.size)
    found = []
    for (link, forward), (start, end) in zip(run.steps, pairwise(map(float, run.distances)), strict=True):
        if start - slack <= x <= end + slack:
            share = (x - start) / (end - start)
            cut = _cut(layout, link, share if forward else 1 - share)
            axial, shear, _ = _local_axes(layout, cut)
            axis = {"N": axial, "V": shear, "M": (0.0, 0.0, 1.0 if forward else -1.0)}[name]
            found.append(Force(cut, axis))
    return found[:1] if side == "before" else found[-1:] if side == "after" else found


def end_force(layout: Layout, run: Run, axis: Axis) -> Force:
    """What the joint at a run's start applies to the run."""
    link, forward = run.steps[0]
    force = Force(_cut(layout, link, 0 if forward else 1), axis)
    return force.opposite() if forward else force


def free_cuts(layout: Layout) -> list[Cut]:
    """The cuts at which something is known to be zero without any working: bars, hinges and releases."""
    ends = ((link, end) for link in range(len(layout.links)) for end in (0, 1))
    return list(dict.fromkeys(_cut(layout, link, end) for link, end in ends if layout.released(link, end)))


def carried_at(layout: Layout, site: Site) -> list[Axis]:
    """The directions in which the site can pass anything on."""
    if isinstance(site, str):
        support = layout.structure.support_at(site)
        axes = [restraint.axis for restraint in support.restraints()] if support else []
        return [(float(x), float(y), float(couple)) for x, y, couple in axes]
    local = dict(zip(("axial", "shear", "moment"), _local_axes(layout, site), strict=True))
    if layout.links[site.link].bar:
        return [local["axial"]]
    released = layout.released(site.link, int(site.share)) if site.share in (0, 1) else frozenset()
    return [axis for action, axis in local.items() if action not in released]


def position(layout: Layout, site: Site) -> complex:
    """As x + iy."""
    if isinstance(site, str):
        return complex(*map(float, layout.structure.nodes[site]))
    link = layout.links[site.link]
    return position(layout, link.start) + complex(*link.path.offset(site.share))


def _cut(layout: Layout, link: int, share: float) -> Cut:
    """Cuts at one place are equal, and so are all cuts through one bar."""
    return Cut(link, 0 if layout.links[link].bar else round(min(max(share, 0), 1), 12))


def _local_axes(layout: Layout, cut: Cut) -> tuple[Axis, Axis, Axis]:
    along = complex(*layout.links[cut.link].path.tangent(cut.share))
    return (along.real, along.imag, 0.0), (along.imag, -along.real, 0.0), (0.0, 0.0, 1.0)
