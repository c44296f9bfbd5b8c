"""The M/EI diagram on the board: its parts, their areas, and their first moments."""

from functools import partial
from typing import NamedTuple

from analysis.scalars import Scalar
from problems.figures.bending import draw_tangent
from problems.figures.by_parts import Spandrel, draw_parts
from problems.quantities.shape import Shape
from problems.units import Kind
from solutions.board import words
from solutions.elastic.beam import Beam
from solutions.elastic.parts import SHAPES, Area, Drawing, by_parts, working
from solutions.maths import ONE, Label, Name, Term, expand, names_in, total, worked
from solutions.rendering.plain import Plain
from solutions.statics import find

M_OVER_EI = Label("M") / Label("EI")
_A, _ARM = Label("A"), Label("x̄")
_PLAIN = Plain()


class Point(NamedTuple):
    x: Scalar
    name: str


class Total(NamedTuple):
    """EI times the area of a stretch, or times its first moment `about` an end."""

    start: Scalar
    end: Scalar
    about: Scalar | None
    value: Term


class Diagram:
    """Each stretch is drawn once, when it is first needed. The beam's x runs to the right."""

    def __init__(self, beam: Beam) -> None:
        self.beam, self.board = beam, beam.board
        self.totals: list[Total] = []
        self._drawn: dict[tuple[str, str], list[tuple[int, Area]]] = {}
        self._tabled: list[tuple[int, Area]] = []  # each with its step
        self._count = 0
        self._shapes: set[int] = set()

    def parts(self, a: Point, b: Point) -> list[tuple[int, Area]]:
        """Numbered. They are drawn in a step of their own if they are new."""
        a, b = sorted((a, b), key=lambda point: float(point.x))
        if (a.name, b.name) not in self._drawn:
            self._drawn[a.name, b.name] = self._already_drawn(a.x, b.x) or self._draw(a, b)
        return self._drawn[a.name, b.name]

    def area(self, a: Point, b: Point) -> Term:
        value = total(worked(area.size) for _, area in self.parts(a, b))
        self.totals.append(Total(min(a.x, b.x, key=float), max(a.x, b.x, key=float), None, value))
        return value / self.beam.rigidity

    def step_showing(self, slope: Term) -> int | None:
        """The first whose table has one part with that very area, of either sign."""
        for step, area in self._tabled:
            turn = area.size / self.beam.rigidity
            if not (expand(turn - slope) and expand(turn + slope)):
                return step
        return None

    def offset(self, point: Point, tangent: Point) -> Name:
        """In a step of its own: how far a point lies above the tangent at another."""
        board, parts = self.board, self.parts(point, tangent)
        name = Name("t", f"{point.name}/{tangent.name}", Kind.DISPLACEMENT)
        board.step(f"Offset of {point.name} from the tangent at {tangent.name}")
        if not any(each.about is not None for each in self.totals):
            board.say(
                f"By the second theorem, the height of {point.name} above the tangent at {tangent.name}",
                f" is the first moment about {point.name} of the ", M_OVER_EI, " diagram between them.",
            )  # fmt: skip
        else:
            board.say(f"Take the first moment about {point.name} of the parts between them.")
        moments = [worked(area.size * area.arm(point.x)) for _, area in parts]
        rows = [
            [f"({number})", worked(area.size), working(area.arm(point.x)), moment]
            for (number, area), moment in zip(parts, moments, strict=True)
        ]
        if rows:
            board.table(["Part", _A, (_ARM, f", from {point.name} to its centroid"), _A * _ARM], rows)
        board.find(name, Label("ΣA") * _ARM / self.beam.rigidity, total(moments) / self.beam.rigidity)
        if rows:
            figure = partial(
                draw_tangent, board.variant, self.beam.run, float(tangent.x), float(point.x), name.symbol
            )
            board.picture(figure, f"The tangent at {tangent.name}")
            for part in board.pending(Shape):  # the figure has the deflected beam
                board.gives_away(part, board.now)
        start, end = sorted((point.x, tangent.x), key=float)
        self.totals.append(Total(start, end, point.x, total(moments)))
        return name

    def open(self, title: str, drawing: Drawing, *why: object) -> list[Area]:
        """Begin a step with the forces from which the parts start, and give the parts that are not zero."""
        beam, board = self.beam, self.board
        find(beam.case, beam.case.missing(*drawing.terms))
        board.step(title, *why)
        if not self._drawn:
            beam.introduce_stiffness()
        if drawing.sections:
            board.say("What acts beyond a section comes in through the moment and the shear there.")
        for name, formula, place in drawing.sections:
            board.find(name, formula, lead=place)
        return [area for area in drawing.areas if expand(area.height)]

    def _already_drawn(self, start: Scalar, end: Scalar) -> list[tuple[int, Area]]:
        """Those of a longer stretch, if they end at these places anyway."""
        before = self.beam.before
        for parts in self._drawn.values():
            spans = {number: sorted((area.tip, area.tall), key=float) for number, area in parts}
            inside = [n for n, (low, high) in spans.items() if before(low, end) and before(start, high)]
            ends = sorted((x for number in inside for x in spans[number]), key=float)
            if ends and self.beam.same(ends[0], start) and self.beam.same(ends[-1], end):
                return [(number, area) for number, area in parts if number in inside]
        return []

    def _draw(self, a: Point, b: Point) -> list[tuple[int, Area]]:
        beam, board = self.beam, self.board
        why = "Draw the sagging moment of each load by itself, so that every part is a simple shape."
        again = f"Draw the parts between {a.name} and {b.name} in the same way."
        drawing = by_parts(beam, a.x, b.x)
        areas = self.open(f"M/EI from {a.name} to {b.name}", drawing, again if self._drawn else why)
        for point in (point for point in (a, b) if not beam.node_at(point.x)):
            board.say(f"{point.name} is ", beam.where(point.x), ".")
        if not areas:
            board.say("There is no moment on this length, so it stays straight.")
            return []
        parts = list(enumerate(areas, self._count + 1))
        self._count += len(parts)
        spandrels = [self._spandrel(*part) for part in parts]
        board.picture(
            partial(draw_parts, board.variant, beam.run, spandrels, board.conventions), "M/EI by parts"
        )
        self._explain(areas)
        rows = [
            [
                (f"({number}) {SHAPES[area.power]}, from ", area.cause),
                area.base,
                working(area.height),
                working(area.size),
            ]
            for number, area in parts
        ]
        board.table(["Part", "Base", "Height", ("Area ", _A)], rows)
        self._tabled += [(board.now, area) for area in areas]
        return parts

    def _explain(self, areas: list[Area]) -> None:
        if not self._shapes:
            self.board.say(
                "The tables leave out the divisor ", self.beam.rigidity, ", which all parts share."
            )
        for power in sorted({area.power for area in areas} - self._shapes):
            share = words(ONE / (power + 1), " of ") if power else ()
            self.board.say(
                f"A {SHAPES[power]}’s area is ", share, "base × height,",
                " and its centroid lies ", ONE / (power + 2),
                f" of the base from {'its tall' if power else 'either'} end.",
            )  # fmt: skip
            self._shapes.add(power)

    def _spandrel(self, number: int, area: Area) -> Spandrel:
        """One that holds a redundant is drawn as for a unit of it."""
        height = worked(area.height)
        size = expand(height, dict.fromkeys(names_in(height), 1)).number
        label = _PLAIN(height / self.beam.rigidity)
        return Spandrel(number, float(area.tip), float(area.tall), area.power, float(size) or 1, label)
