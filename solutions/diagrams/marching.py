"""N, V and M by marching along a straight run: loads change N and V, and the area of V changes M."""

from collections.abc import Sequence
from itertools import pairwise

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.quantities.wording import place_words
from problems.units import Kind
from solutions.board import in_a_list, words
from solutions.curves import Curve, shape_of
from solutions.curves.locating import crossings
from solutions.curves.roots import new_place, show_root
from solutions.diagrams.areas import area
from solutions.diagrams.checking import Probe
from solutions.diagrams.cutting import curves_found, new_curve
from solutions.diagrams.equations import signed_force
from solutions.diagrams.loading import at_node, intensities
from solutions.diagrams.marched import Marched
from solutions.diagrams.members import heading, member_cut
from solutions.diagrams.resolving import Resolver
from solutions.diagrams.rules import rule_for
from solutions.diagrams.segments import segments
from solutions.maths import ZERO, Expansion, Label, Name, Number, Term, X, number, signed, worked
from solutions.statics import Case, ForceSum, find
from solutions.statics.actions import negated, without_zeros
from solutions.statics.sections import cuts_at
from solutions.steps import Piece, Words


class March:
    """Making one writes the steps that find the forces on the run. M is reversed if `sign` is −1."""

    def __init__(self, case: Case, run: Run, letters: str, sign: int) -> None:
        self.case, self.board, self.run, self.sign = case, case.board, run, sign
        self.segments, self.curves = segments(case, run), dict[str, Curve]()
        self.closings: list[Probe] = []
        way, resolver = heading(case, run), Resolver.of(case, run)
        self._axes = {"N": -way, "V": way.left}
        self._first = member_cut(case, run, 0, lambda: cuts_at(case, run, 0, "after"), letters, "start")
        self._acting = [at_node(case, run, segment.nodes[0]) for segment in self.segments[1:]]
        jumps = (self._jump(letter, index) for letter in letters for index in range(1, len(self.segments)))
        find(case, [*self._first.needs(letters), *case.missing(*jumps)])
        self._opening = resolver.on(self._first)
        self._acting = [resolver.forces(actions) if way.oblique else actions for actions in self._acting]
        self._loads = {
            letter: [intensities(case, segment, axis) for segment in self.segments]
            for letter, axis in self._axes.items()
        }
        self._roots: list[Name] = []

    def walk(self, letter: str, stops: Sequence[Scalar], drawn: bool) -> None:
        """One diagram, in one step, with its values at `stops` too. If it is `drawn`, M's sags are given."""
        board, run = self.board, self.run
        curve = self.curves[letter] = new_curve(run, letter, self.sign, Marched)
        assert isinstance(curve, Marched)
        board.step(
            f"March along for {curve.title(board)}", rule_for(board, curve, self._axes.get(letter), self.sign)
        )
        start = signed_force(self._first, letter, self.sign, self._opening)
        value = board.find(curve.name(self._subscript(0)), start, lead=("At ", curve.where(board, 0)))
        for index, segment in enumerate(self.segments):
            if index and (jump := self._jump(letter, index)) is not ZERO:
                name = curve.name(self._subscript(segment.start, "after"))
                value = board.find(
                    name, worked(value) + jump, lead=("Jump at ", curve.where(board, segment.start))
                )
            rate = self._rate(letter, index)
            gained = rate.integral() * (self.sign if letter == "M" else 1)
            curve.pieces += (
                Piece(segment.start, segment.end, gained - gained.at({X: segment.start}) + value),
            )
            curve.origins[index], curve.values[curve.key(index, segment.start)] = segment.start, value
            value = self._cross(curve, index, rate, stops)
            if drawn and letter == "M" and rate.degree() == 1:
                self._sag(curve, index, rate)
        curve.step = board.now
        curves_found(self.case)[run, letter, self.sign if letter == "M" else 1] = curve
        self.closings.append(Probe(run, run.length, "before", letter, self.sign, value, "start"))

    def find_turns(self) -> list[Scalar]:
        """Where V passes through zero inside a segment, in a step of its own."""
        board, shear = self.board, self.curves["V"]
        zeros = [(index, place) for index, piece in enumerate(shear.pieces) for place in crossings(piece)]
        if zeros:
            board.step(
                f"Where {shear.title(board)} passes through zero",
                "The slope of M is zero there, so M has a peak.",
            )
        for index, place in zeros:
            start, _, function = shear.pieces[index]
            if function.degree() == 1:
                height, load = abs(number(function, {X: start})), abs(function.coefficient(X).number)
                lead = "The load uses up the shear at ", shear.where(board, start)
                root = board.find(new_place(board), signed(start) + Number(height) / Number(load), lead=lead)
            else:
                shear.formula(board, index)
                root = show_root(board, function, place)
            shear.values[shear.key(index, place)] = board.settle(shear.name(), ZERO)
            self._roots.append(root)
        return [number(root) for root in self._roots]

    def _cross(self, curve: Curve, index: int, rate: Expansion, stops: Sequence[Scalar]) -> Name:
        """From stop to stop, or where the areas are curved, to each from the start of the segment."""
        board, (start, end, function) = self.board, curve.pieces[index]
        inside = {curve.key(index, x): x for x in stops if curve.holding(x) == [index]}
        places = [
            x
            for x in sorted(inside.values(), key=float)
            if not curve.same(x, start) and not curve.same(x, end)
        ]
        if curve.letter != "M":
            self._describe_load(curve, index, [start, *places, end])
        for before, place in pairwise([start, *places, end]):
            before = start if rate.degree() > 1 else before
            change, shape = area(rate, before, place)
            change = negated(change) if curve.letter == "M" and self.sign < 0 else change
            jumps = (
                place is end
                and index + 1 < len(self.segments)
                and self._jump(curve.letter, index + 1) is not ZERO
            )
            root = next((root for root in self._roots if curve.same(number(root), place)), None)
            name = curve.name(
                self._subscript(place, "before" if jumps else None) or (root.subscript if root else "")
            )
            note = f"area: {shape}; " * (rate.degree() > 1) + f"{curve.letter} is {shape_of(function)}" * (
                place is end
            )
            lead = self._spot(curve, before), " to ", self._spot(curve, place)
            board.find(
                name,
                worked(curve.values[curve.key(index, before)]) + change,
                lead=lead,
                note=note.strip("; "),
            )
            curve.values[curve.key(index, place)] = name
            if root:
                curve.turns.setdefault(index, []).append(root)
        return name

    def _rate(self, letter: str, index: int) -> Expansion:
        """The diagram whose area changes this one."""
        if letter == "M":
            return self.curves["V"].pieces[index].function
        return sum(self._loads[letter][index], Expansion())

    def _jump(self, letter: str, index: int) -> Term:
        """At the start of that segment."""
        actions = without_zeros(self._acting[index - 1])
        if letter != "M":
            return ForceSum(self._axes[letter], "").of(actions)
        return sum((-self.sign * action.turn * action.size for action in actions if not action.way), ZERO)

    def _describe_load(self, curve: Curve, index: int, places: Sequence[Scalar]) -> None:
        """Its intensity, unless the figure gives that."""
        board, loads = self.board, self._loads[curve.letter][index]
        rate = sum(loads, Expansion())
        if rate.degree() == 1:
            sizes = [
                words(
                    board.amount(abs(number(rate, {X: x})), Kind.FORCE_PER_LENGTH),
                    " at ",
                    self._spot(curve, x),
                )
                for x in places
            ]
            board.say("The load varies in a straight line: ", in_a_list(sizes), ".")
        elif len(loads) > 1:
            board.say(
                "The loads ",
                curve.stretch(board, index),
                " come to ",
                board.amount(rate, Kind.FORCE_PER_LENGTH),
                ".",
            )

    def _sag(self, curve: Curve, index: int, shear: Expansion) -> None:
        start, end, _ = curve.pieces[index]
        load = Number(abs(shear.coefficient(X).number))
        lead = "Halfway, the parabola stands ", Label("q") * Label("ℓ") ** 2 / 8, " off its chord"
        self.board.find(Name("ΔM", "", Kind.MOMENT), load * worked(end - start) ** 2 / 8, lead=lead)

    def _subscript(self, place: Scalar, side: Side | None = None) -> str:
        return place_words(self.board.variant, self.run, place, side)[0]

    def _spot(self, curve: Curve, place: Scalar) -> Words:
        root = next((root for root in self._roots if curve.same(number(root), place)), None)
        return words(root) if root and not curve.node_at(place) else curve.where(self.board, place)
