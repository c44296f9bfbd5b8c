"""What acts on a straight run as one walks along it: at its nodes, and spread over its segments."""

from dataclasses import replace

from analysis.runs import Run
from analysis.structure import DistributedLoad, Linear
from solutions.diagrams.members import heading
from solutions.diagrams.resolving import Resolver
from solutions.diagrams.segments import Segment
from solutions.maths import Expansion, X
from solutions.statics import Action, Body, Case, Way
from solutions.statics.formulas import intensity_of
from solutions.statics.loads import loads_on


def at_node(case: Case, run: Run, node: str) -> list[Action]:
    """Loads, reactions, and the end forces of the other members that meet the run there."""
    links = frozenset(link for link, _ in run.steps)
    body, found = Body(frozenset({node}), links), list(case.unknowns.reactions(node).values())
    for end in case.layout.ends_at(node):
        if end[0] not in links:
            case.end(end)
            found += (-action for action in case.unknowns.on_end(end).values())
    for load in case.structure.loads:
        if not isinstance(load, DistributedLoad) and load.node == node:
            found += loads_on(case.board, case.layout, body, load, {})
    return found


def loads_over(case: Case, segment: Segment) -> list[DistributedLoad]:
    link = segment.run.steps[segment.first][0]
    spread = (load for load in case.structure.loads if isinstance(load, DistributedLoad))
    return [load for load in spread if link in dict(case.layout.run(*load.run).steps)]


def intensities(case: Case, segment: Segment, axis: Way) -> list[Expansion]:
    """Each load's component along the axis, per length of member, in x from the start of the run."""
    found, (first, last) = [], segment.nodes
    for whole in loads_over(case, segment):
        for load in Resolver.of(case, segment.run).load(whole):
            line = case.layout.run(*load.run)
            start, way = line.distance_to(first), heading(case, line)
            onward = 1 if float(line.distance_to(last)) > float(start) else -1
            x, y = replace(load, intensity=Linear(1, 1)).per_length(0, 1, (way.x, way.y))
            share = Expansion.of(x * axis.x) + y * axis.y
            distance = (Expansion.of(X) - segment.start) * onward + start
            found.append(intensity_of(load.intensity, line.length).at({X: distance}) * share)
    return [each for each in found if each]
