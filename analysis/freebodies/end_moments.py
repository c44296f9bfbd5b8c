"""A continuous beam's reaction from the end moments of the spans beside it, which takes two free bodies."""

from collections.abc import Iterator, Mapping, Sequence

from analysis.freebodies.forces import Cut, Force, end_force, position
from analysis.freebodies.relations import Relation
from analysis.layout import Layout
from analysis.runs import Run
from analysis.spans import Spans

_COUPLE = (0.0, 0.0, 1.0)


def from_end_moments(
    layout: Layout, target: Force, given: Mapping[str, Sequence[Force]]
) -> Iterator[Relation]:
    """A moment that is not given is taken from the other side of its joint, or else keeps its true value."""
    node, spans = target.site, Spans(layout)
    if layout.structure.kind != "beam" or not isinstance(node, str) or not target.axis[1]:
        return
    moments = {f.site: (name, f.axis[2]) for name, forces in given.items() for f in forces if f.axis[2]}
    weights: dict[str, float] = {}
    for span in map(spans.starting, layout.ends_at(node)):
        if spans.overhangs(span):
            continue
        arm = (position(layout, span.nodes[-1]) - position(layout, node)).real
        for seen_from_an_end in (span, spans.reversed(span)):
            for site, sign in _same_moment(layout, seen_from_an_end):
                if site in moments:
                    name, sense = moments[site]
                    weights[name] = weights.get(name, 0) + sign * sense / arm / target.axis[1]
                    break
    if weights:
        yield Relation(frozenset({node}), weights)


def _same_moment(layout: Layout, span: Run) -> Iterator[tuple[Cut | str, float]]:
    """The sites whose couple, times the sign, is the counter-clockwise one on the span's start."""
    own, joint = end_force(layout, span, _COUPLE), span.nodes[0]
    yield own.site, own.axis[2]
    others = [end for end in layout.ends_at(joint) if end[0] != span.steps[0][0]]
    support = layout.structure.support_at(joint)
    if not others:
        yield joint, 1
    elif not (support and support.holds_rotation):
        other = end_force(layout, layout.run_along(*others[0]), _COUPLE)
        yield other.site, -other.axis[2]
