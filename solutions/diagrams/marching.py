"""N, V and M by marching along a straight run: loads change N and V, and the area of V changes M."""

from collections.abc import Sequence
from itertools import pairwise

from analysis.functions.piecewise import Side
from analysis.scalars import Scalar
from problems.quantities.functions import FUNCTIONS
from problems.quantities.wording import capitalised, place_words, run_name
from problems.units import Kind
from solutions.board import in_a_list, words
from solutions.curves import Curve, shape_of
from solutions.curves.locating import crossings
from solutions.curves.roots import new_place, show_root
from solutions.diagrams.areas import area
from solutions.diagrams.checking import Probe
from solutions.diagrams.cutting import curves_found, new_curve
from solutions.diagrams.equations import told_apart
from solutions.diagrams.loading import Loading
from solutions.diagrams.marched import Marched
from solutions.diagrams.rules import rule_for, show_sag
from solutions.maths import ZERO, Expansion, Name, Number, X, number, signed, worked
from solutions.statics.actions import negated
from solutions.steps import Piece, Words


class March:
    """V is walked before M. `closings` has the values with which the diagrams arrive at the far end."""

    def __init__(self, loading: Loading) -> None:
        self.loading, self.board, self.run = loading, loading.case.board, loading.run
        self.curves: dict[str, Curve] = {}
        self.closings: list[Probe] = []
        self._roots: list[Name] = []

    def walk(self, letter: str, stops: Sequence[Scalar], drawn: bool) -> None:
        """One diagram, in one step, with its values at `stops` too. If it is `drawn`, M's sags are given."""
        board, run, loading = self.board, self.run, self.loading
        sign = loading.sign if letter == "M" else 1
        curve = self.curves[letter] = new_curve(run, letter, sign, Marched)
        title = f"{capitalised(FUNCTIONS[letter][1].description)} along {run_name(run)}"
        board.step(title, rule_for(board, curve, loading.raising.get(letter), sign))
        value = board.find(self._name(curve, 0), loading.start(letter), lead=("At ", self._spot(curve, 0)))
        for index, segment in enumerate(loading.segments):
            start, rate = segment.start, self._rate(letter, index)
            if (jump := loading.jump(letter, index)) is not ZERO:
                lead = "Jump at ", self._spot(curve, start)
                value = board.find(self._name(curve, start, "after"), worked(value) + jump, lead=lead)
            gained = rate.integral() * sign
            curve.extend(Piece(start, segment.end, gained - gained.at({X: start}) + value), value)
            value = self._cross(curve, rate, sign, stops)
            if drawn and letter == "M" and rate.degree() == 1:
                show_sag(board, rate.coefficient(X).number, segment.end - start)
        curve.step = board.now
        curves_found(loading.case)[run, letter, sign] = curve
        self.closings.append(Probe(run, run.length, "before", letter, sign, value, "start"))

    def find_turns(self) -> list[Scalar]:
        """Where V passes through zero inside a segment, in a step of its own."""
        board, shear = self.board, self.curves["V"]
        zeros = [(index, place) for index, piece in enumerate(shear.pieces) for place in crossings(piece)]
        if zeros:
            board.step(
                f"Where {shear.title(board)} is zero", "M has a peak or a trough where V passes through zero."
            )
        for index, place in zeros:
            self._roots.append(self._root(shear, index, place))
            shear.values[shear.key(index, place)] = board.settle(shear.name(), ZERO)
        return [place for _, place in zeros]

    def _root(self, shear: Curve, index: int, place: Scalar) -> Name:
        board, (start, _, function) = self.board, shear.pieces[index]
        if function.degree() > 1:
            shear.formula(board, index)
            return show_root(board, function, place, ends=shear.pieces[index][:2])
        height, load = abs(number(function, {X: start})), abs(function.coefficient(X).number)
        since = words("Beyond ", shear.where(board, start), ", the load uses up the shear after a length of ")
        board.say(since, Name("V") / Name("q"), ", where ", Name("q"), " is its intensity.")
        note = f"from {self.run.nodes[0]}"
        return board.find(new_place(board), signed(start) + Number(height) / Number(load), note=note)

    def _cross(self, curve: Curve, rate: Expansion, sign: int, stops: Sequence[Scalar]) -> Name:
        """Its last piece: from stop to stop, or where the areas are curved, from the start to each."""
        index, (start, end, function) = len(curve.pieces) - 1, curve.pieces[-1]
        keyed = {curve.key(index, place): place for place in (*stops, start, end)}
        places = sorted((each for each in keyed.values() if index in curve.holding(each)), key=float)
        if curve.letter != "M":
            self._describe_load(curve, index, places)
        jumps = self.loading.jump(curve.letter, index + 1) is not ZERO
        for before, place in pairwise(places):
            before = start if rate.degree() > 1 else before
            change, shape = area(rate, before, place)
            notes = [f"the area is {shape}"] * (rate.degree() > 1)
            notes += [f"{curve.letter} is {shape_of(function)}"] * (place is end)
            curve.values[curve.key(index, place)] = value = self.board.find(
                self._name(curve, place, "before" if jumps and place is end else None),
                worked(curve.values[curve.key(index, before)]) + (change if sign > 0 else negated(change)),
                lead=(self._spot(curve, before), " to ", self._spot(curve, place)),
                note="; ".join(notes),
            )
            if root := self._root_at(curve, place):
                curve.turns.setdefault(index, []).append(root)
        return value

    def _rate(self, letter: str, index: int) -> Expansion:
        """The diagram whose area changes this one."""
        if letter == "M":
            return self.curves["V"].pieces[index].function
        return sum(self.loading.intensities(letter, index), Expansion())

    def _describe_load(self, curve: Curve, index: int, places: Sequence[Scalar]) -> None:
        """Its intensity, where that varies or is a sum."""
        board, rate, kind = self.board, self._rate(curve.letter, index), Kind.FORCE_PER_LENGTH
        if rate.degree() in (1, 2):
            sizes = (
                (board.amount(abs(number(rate, {X: x})), kind), " at ", self._spot(curve, x)) for x in places
            )
            board.say("The load varies" + " evenly" * (rate.degree() == 1) + ": ", in_a_list(sizes), ".")
        elif len(self.loading.intensities(curve.letter, index)) > 1:
            size = rate if rate.degree() else abs(rate.number)
            board.say("The loads ", curve.stretch(board, index), " come to ", board.amount(size, kind), ".")

    def _root_at(self, curve: Curve, place: Scalar) -> Name | None:
        return next((root for root in self._roots if curve.same(number(root), place)), None)

    def _name(self, curve: Curve, place: Scalar, side: Side | None = None) -> Name:
        root, node = self._root_at(curve, place), place_words(self.board.variant, self.run, place, side)[0]
        return told_apart(self.loading.case, curve.name(node or (root.subscript if root else "")))

    def _spot(self, curve: Curve, place: Scalar) -> Words:
        root = self._root_at(curve, place)
        return words(root) if root and not curve.node_at(place) else curve.where(self.board, place)
