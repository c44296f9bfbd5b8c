"""Slopes and deflections from tangents, each found only when it is needed."""

from collections.abc import Iterator

from analysis.functions.piecewise import Side
from analysis.scalars import Scalar
from problems.parts import Sense
from problems.units import Kind
from solutions.board import words
from solutions.elastic.beam import DEFLECTION, SLOPE, Beam
from solutions.elastic.conditions import Condition
from solutions.elastic.questions import note_on
from solutions.elastic.sources import distance
from solutions.maths import ZERO, Name, Term, expand
from solutions.maths.terms import rewritten
from solutions.methods.moment_area.diagram import M_OVER_EI, Diagram, Point
from solutions.methods.moment_area.references import Length, Tie, lengths
from solutions.statics import find

_MIRRORED = "By symmetry, the right half is the mirror image of the left."


class Tangents:
    def __init__(self, beam: Beam, preferred: list[Scalar]) -> None:
        self.beam, self.board, self.diagram = beam, beam.board, Diagram(beam)
        self.lengths = lengths(beam, preferred)
        self._found: dict[tuple[int, Length | None, str], Term] = {}
        self._named: list[Point] = []

    def point(self, x: Scalar) -> Point:
        """One that is no node gets a letter."""
        if node := self.beam.node_at(x):
            return Point(x, node)
        if not any(self.beam.same(point.x, x) for point in self._named):
            letter = self.board.free_letter("P", "Q", "S")
            self._named.append(Point(x, letter + "′" * len(self._named)))
        return next(point for point in self._named if self.beam.same(point.x, x))

    def length_at(self, x: Scalar, side: Side | None = None) -> Length:
        """Without a side, the first that the supports hold."""
        before = self.beam.before
        holding = [each for each in self.lengths if not before(x, each.start) and not before(each.end, x)]
        sided = (
            each for each in holding if (before(x, each.end) if side == "after" else before(each.start, x))
        )
        return next(sided, holding[0]) if side else holding[0]

    def deflection(self, x: Scalar) -> Term:
        key = DEFLECTION, None, (point := self.point(x)).name
        if key not in self._found:
            self._found[key] = self._deflection(self.length_at(x), point)
        return self._found[key]

    def slope(self, length: Length, x: Scalar) -> Term:
        key = SLOPE, length, (point := self.point(x)).name
        if key not in self._found:
            self._found[key] = self._slope(length, point)
        return self._found[key]

    def spare_conditions(self) -> Iterator[Condition]:
        """What the supports that no tangent needed ask of the curve."""
        for length in self.lengths:
            for tie in length.spare:
                point = self.point(tie.x)
                wanted = self._value(tie)
                reached = self._turned(length, point) if tie.order == SLOPE else self._risen(length, point)
                why = (
                    words(self._name(tie.order, point, length), " = ", wanted)
                    if tie.hold
                    else f"they meet at {point.name}"
                )
                yield Condition(words(why), reached, wanted)

    def _value(self, tie: Tie) -> Term:
        if not tie.hold:
            return ZERO if tie.order == SLOPE else self.deflection(tie.x)
        find(self.beam.case, [tie.hold.reaction] * tie.hold.springy)
        # A redundant spring force is written as the letter that the areas have.
        return rewritten(tie.hold.value, lambda name: name.value if isinstance(name.value, Name) else name)

    def _tie_at(self, length: Length, order: int, point: Point) -> Tie | None:
        ties = (*length.ties, *length.spare)
        return next((tie for tie in ties if tie.order == order and self.beam.same(tie.x, point.x)), None)

    def _name(self, order: int, point: Point, length: Length) -> Name:
        if order == DEFLECTION:
            return Name("v", point.name, Kind.DISPLACEMENT, Sense.UP)
        hinged = any(self.beam.same(point.x, hinge) for hinge in self.beam.hinges)
        side = ",right" if self.beam.same(point.x, length.start) else ",left"
        return Name("θ", point.name + side * hinged, Kind.ROTATION, Sense.COUNTERCLOCKWISE)

    def _anchor(self, length: Length, point: Point) -> Point:
        """The last support on the way from the reference to a point, or else the reference."""
        before, reference = self.beam.before, length.ties[0].x
        low, high = sorted((reference, point.x), key=float)
        held = (tie.x for tie in (*length.ties, *length.spare) if tie.order == DEFLECTION)
        on_the_way = (x for x in held if before(low, x) and before(x, high))
        return self.point(min(on_the_way, key=lambda x: abs(float(x) - float(point.x)), default=reference))

    def _run(self, start: Point, end: Point) -> Term:
        """Negative to the left."""
        return distance(start.x, end.x) if self.beam.before(start.x, end.x) else -distance(end.x, start.x)

    def _risen(self, length: Length, point: Point) -> Term:
        anchor = self._anchor(length, point)
        level, slope = self.deflection(anchor.x), self.slope(length, anchor.x)
        return level + self._run(anchor, point) * slope + self.diagram.offset(point, anchor)

    def _turned(self, length: Length, point: Point) -> Term:
        anchor = self._anchor(length, point)
        slope, area = self.slope(length, anchor.x), self.diagram.area(anchor, point)
        return slope + area if self.beam.before(anchor.x, point.x) else slope - area

    def _deflection(self, length: Length, point: Point) -> Term:
        board, name = self.board, self._name(DEFLECTION, point, length)
        if (tie := self._tie_at(length, DEFLECTION, point)) and tie.hold:
            return self._value(tie)
        reference, other = length.ties
        if length.symmetric and self.beam.before(reference.x, point.x):
            value, why = self.deflection(length.end - point.x), _MIRRORED
        elif self.beam.same(point.x, reference.x):
            support = self.point(other.x)
            level, slope = self._value(other), self.slope(length, point.x)
            value = level - self._run(point, support) * slope - self.diagram.offset(support, point)
            why = f"The level of {support.name} is known, so work back from there to the tangent."
        else:
            anchor = self._anchor(length, point)
            value = self._risen(length, point)
            flat = not expand(self.slope(length, anchor.x))
            tangent = (
                f"The tangent at {anchor.name} is level, so"
                if flat
                else f"Follow the tangent at {anchor.name} to {point.name}, and then"
            )
            why = f"{tangent} add the offset of {point.name} from it."
        board.step(f"Deflection of {point.name}", why)
        return board.find(name, value, note=note_on(board, name, value))

    def _slope(self, length: Length, point: Point) -> Term:
        board, name = self.board, self._name(SLOPE, point, length)
        if tie := self._tie_at(length, SLOPE, point):
            if not tie.hold:
                board.step(
                    "A level tangent",
                    f"By symmetry the tangent at the middle, {point.name}, stays level.",
                )
                board.find(name, ZERO)
            return self._value(tie)
        reference, other = length.ties
        if length.symmetric and self.beam.before(reference.x, point.x):
            value, why = -self.slope(length, length.end - point.x), words(_MIRRORED)
        elif self.beam.same(point.x, reference.x):
            far = self.point(other.x)
            levels, offset = (self._value(other), self._value(reference)), self.diagram.offset(far, point)
            if self.beam.before(point.x, far.x):
                value = (levels[0] - levels[1] - offset) / distance(point.x, far.x)
            else:
                value = (levels[1] - levels[0] + offset) / distance(far.x, point.x)
            why = words(
                f"The tangent at {point.name} passes ",
                offset,
                f" below {far.name}, whose level is known.",
                " Its rise to the right, over the distance between them, is its slope.",
            )
        else:
            anchor = self._anchor(length, point)
            value = self._turned(length, point)
            onward = "add" if self.beam.before(anchor.x, point.x) else "going to the left, subtract"
            why = words(
                f"By the first theorem, from {anchor.name} to {point.name} the slope changes",
                " by the area of the ",
                M_OVER_EI, f" diagram between them: {onward} it.",
            )  # fmt: skip
        board.step(f"Rotation of {name.subscript.replace(',', ', on its ')}", why)
        return board.find(name, value, note=note_on(board, name, value))
