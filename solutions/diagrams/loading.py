"""What acts on a straight run as one walks along it: at its start, at its nodes, and over its segments."""

from dataclasses import replace

from analysis.runs import Run
from analysis.structure import DistributedLoad, Linear
from solutions.diagrams.equations import signed_force
from solutions.diagrams.members import heading, member_cut
from solutions.diagrams.resolving import Resolver
from solutions.diagrams.segments import Segment, segments
from solutions.maths import ZERO, Expansion, Term, X, total
from solutions.statics import Action, Body, Case, ForceSum, Way, find
from solutions.statics.actions import without_zeros
from solutions.statics.formulas import intensity_of
from solutions.statics.loads import loads_on
from solutions.statics.sections import cuts_at


class Loading:
    """Making one writes the steps that find and resolve what `letters` need. A `sign` of −1 reverses M."""

    def __init__(self, case: Case, run: Run, letters: str, sign: int) -> None:
        self.case, self.run, self.sign, self.segments = case, run, sign, segments(case, run)
        way, self._resolver = heading(case, run), Resolver.of(case, run)
        self.raising = {"N": -way, "V": way.left}  # a force that points this way adds to it
        self._first = member_cut(case, run, 0, lambda: cuts_at(case, run, 0, "after"), letters, "start")
        self._acting = {index: self._at(each.nodes[0]) for index, each in enumerate(self.segments) if index}
        jumps = [self.jump(letter, index) for letter in letters for index in self._acting]
        find(case, [*self._first.needs(letters), *case.missing(*jumps)])
        self._opening = self._resolver.on(self._first)
        if way.oblique:
            self._acting = {index: self._resolver.forces(each) for index, each in self._acting.items()}
        self._spread = [self._over(segment) for segment in self.segments]

    def start(self, letter: str) -> Term:
        return signed_force(self._first, letter, self.sign, self._opening)

    def jump(self, letter: str, index: int) -> Term:
        """Between that segment and the one before it."""
        if index not in self._acting:
            return ZERO
        actions = without_zeros(self._acting[index])
        if letter != "M":
            return ForceSum(self.raising[letter], "").of(actions)
        return total(-self.sign * action.turn * action.size for action in actions if not action.way)

    def intensities(self, letter: str, index: int) -> list[Expansion]:
        """What each load on a segment adds to N or V for each unit of x."""
        found = (
            self._along(load, self.segments[index], self.raising[letter]) for load in self._spread[index]
        )
        return [each for each in found if each]

    def _at(self, node: str) -> list[Action]:
        """Loads, reactions, and the end forces of the other members that meet the run there."""
        case, links = self.case, frozenset(link for link, _ in self.run.steps)
        found = list(case.unknowns.reactions(node).values())
        for end in case.layout.ends_at(node):
            if end[0] not in links:
                case.end(end)
                found += (-action for action in case.unknowns.on_end(end).values())
        for load in case.structure.loads:
            if not isinstance(load, DistributedLoad) and load.node == node:
                found += loads_on(case.board, case.layout, Body(frozenset({node}), links), load, {})
        return found

    def _over(self, segment: Segment) -> list[DistributedLoad]:
        case, link = self.case, self.run.steps[segment.first][0]
        spread = (load for load in case.structure.loads if isinstance(load, DistributedLoad))
        here = (load for load in spread if link in dict(case.layout.run(*load.run).steps))
        return [part for load in here for part in self._resolver.load(load)]

    def _along(self, load: DistributedLoad, segment: Segment, axis: Way) -> Expansion:
        line = self.case.layout.run(*load.run)
        start, end = map(line.distance_to, segment.nodes)
        way = heading(self.case, line)
        x, y = replace(load, intensity=Linear(1, 1)).per_length(0, 1, (way.x, way.y))
        distance = (Expansion.of(X) - segment.start) * (1 if float(end) > float(start) else -1) + start
        share = Expansion.of(x * axis.x) + y * axis.y
        return intensity_of(load.intensity, line.length).at({X: distance}) * share
