"""A stretch of the M/EI diagram by parts: rectangles, triangles and spandrels, one for each load."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from analysis.scalars import Scalar
from problems.notation import Symbol
from problems.parts import Sense
from problems.units import Kind
from solutions.board import words
from solutions.elastic.beam import Beam
from solutions.elastic.sources import Source, distance, sources
from solutions.maths import ONE, Name, Number, Term, expand, filled, total, worked
from solutions.rendering.plain import Plain
from solutions.steps import Words

SHAPES = ("rectangle", "triangle", "parabolic spandrel", "cubic spandrel")
_COST_OF_AN_UNKNOWN = 0.6  # in parts


class Area(NamedTuple):
    """It grows as a power of the distance from its `tip`, to `height`/EI at its `tall` end."""

    tip: Scalar
    tall: Any
    power: int
    height: Term
    cause: Words

    @property
    def base(self) -> Term:
        return distance(self.tip, self.tall) if self._rises else distance(self.tall, self.tip)

    @property
    def size(self) -> Term:
        share = ONE / (self.power + 1) if self.power else ONE
        return share * self.base * worked(self.height)

    def arm(self, x: Scalar) -> Term:
        """From its centroid to a place at one of its ends or beyond."""
        low, high = (self.tip, self.tall) if self._rises else (self.tall, self.tip)
        beyond = float(x) > (float(low) + float(high)) / 2
        gap = worked(expand(x) - high if beyond else expand(low) - x)
        shares = 1 if beyond == self._rises or not self.power else self.power + 1
        return gap + shares * self.base / Number(self.power + 2)

    @property
    def _rises(self) -> bool:
        return float(self.tall) > float(self.tip)


def working(term: Term) -> Words:
    """A cell: the term, and its value if that reads differently."""
    steps = {Plain()(each): each for each in (filled(term), worked(term))}
    return words(*(each for step in steps.values() for each in (" = ", step)))[1:]


class Section(NamedTuple):
    """M or V where some parts start. `place` is for one that is no node."""

    name: Name
    formula: Term
    place: Words


class Drawing(NamedTuple):
    areas: list[Area]
    sections: list[Section]

    @property
    def terms(self) -> list[Term]:
        return [*(area.height for area in self.areas), *(section.formula for section in self.sections)]


def by_parts(beam: Beam, start: Scalar, end: Scalar, ways: Sequence[int] = (1, -1)) -> Drawing:
    """Each length of one stiffness is drawn from the side that is simpler: along x if the way is 1."""
    inner = [x for x in beam.steps if beam.before(start, x) and beam.before(x, end)]
    drawings = [
        min((_from_one_side(beam, a, b, way) for way in ways), key=lambda drawing: _cost(beam, drawing))
        for a, b in pairwise([start, *inner, end])
    ]
    return Drawing(
        [a for each in drawings for a in each.areas], [s for each in drawings for s in each.sections]
    )


def _cost(beam: Beam, drawing: Drawing) -> float:
    unknown = len(beam.case.missing(*drawing.terms))
    return len(drawing.areas) + len(drawing.sections) / 4 + _COST_OF_AN_UNKNOWN * unknown


def _from_one_side(beam: Beam, start: Scalar, end: Scalar, way: int) -> Drawing:
    seen, length = beam if way > 0 else beam.reversed, beam.run.length
    near, far = (start, end) if way > 0 else (length - end, length - start)
    acting = [source for source in sources(seen) if seen.before(source.start, far)]
    sections: list[Section] = []
    if any(seen.before(source.start, near) for source in acting):
        earlier = [source for source in acting if not seen.before(near, source.start)]
        acting[: len(earlier)] = _at_a_section(seen, near, earlier, sections)
    areas = [
        Area(
            source.start if way > 0 else length - source.start,
            end if way > 0 else start,
            source.power,
            source.at(far) / beam.ratio(start),
            source.cause,
        )
        for source in acting
    ]
    return Drawing(areas, sections)


def _at_a_section(
    beam: Beam, x: Scalar, earlier: Sequence[Source], sections: list[Section]
) -> Iterator[Source]:
    """What all that acts up to a section comes to there. Its M and V join the `sections`."""
    node, side = beam.node_at(x), "right" if beam.way > 0 else "left"
    place = () if node else words("At ", beam.where(x))
    hinged = any(beam.same(x, hinge) for hinge in beam.hinges)
    for power in range(len(SHAPES)):
        size = total(
            source.at(x, power) for source in earlier if power >= source.power or beam.before(source.start, x)
        )
        jumps = any(source.power == power and beam.same(source.start, x) for source in earlier)
        if not expand(size) or (hinged and not power and not _turned_at(beam, x)):
            continue
        subscript = f"{node},{side}".lstrip(",") if jumps or _is_a_reaction(beam, node, power) else node
        if power == 0:
            sections.append(Section(moment := Name("M", subscript, Kind.MOMENT, Sense.SAGGING), size, place))
            yield Source(x, 0, moment, words(moment))
        elif power == 1:
            sections.append(Section(shear := Name("V", subscript, Kind.FORCE), beam.way * size, place))
            yield Source(x, 1, beam.way * shear, words(shear))
        else:
            yield Source(x, power, worked(size), words(f"the {('uniform', 'triangular')[power - 2]} load"))


def _is_a_reaction(beam: Beam, node: str, power: int) -> bool:
    """Whether M or V with that subscript would read as one."""
    return any(hold.reaction.symbol == Symbol("MV"[min(power, 1)], node) for hold in beam.holds)


def _turned_at(beam: Beam, x: Scalar) -> bool:
    """Whether a couple acts at a hinge, so that M is not zero on both sides of it."""
    return any(source.power == 0 and beam.same(source.start, x) for source in sources(beam))
