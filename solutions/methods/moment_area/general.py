"""The offset of a point anywhere on the beam, which gives its curve as formulas in x."""

from itertools import pairwise

from analysis.scalars import Scalar
from solutions.elastic.formulas import Formulas, Region, V, stretch
from solutions.elastic.parts import Area, by_parts
from solutions.maths import Term, X, expand, total, worked
from solutions.methods.moment_area.references import Length
from solutions.methods.moment_area.tangents import Tangents


def formulas(tangents: Tangents) -> Formulas:
    beam = tangents.beam
    ordered = sorted(tangents.lengths, key=lambda length: float(length.start))
    return Formulas(beam, [region for length in ordered for region in _regions(tangents, length)])


def _regions(tangents: Tangents, length: Length) -> list[Region]:
    """Each length of one stiffness is worked from the tangent at its left end."""
    beam, board, regions = tangents.beam, tangents.board, []
    for start, end in pairwise(_marks(tangents, length.start, length.end, beam.steps)):
        level, slope = tangents.deflection(start), tangents.slope(length, start)
        node = tangents.point(start).name
        areas = tangents.diagram.open(
            f"A point anywhere beyond {node}",
            by_parts(beam, start, end, [1]),
            "Take a point at ", X, f" from {beam.origin}. Follow the tangent at {node} to it,",
            " and add its offset:",
            " for each part that has begun, its area up to the point times the arm from its centroid.",
        )  # fmt: skip
        tangent = worked(level * beam.rigidity) + worked(slope * beam.rigidity) * (X - worked(start))
        for a, b in pairwise(_marks(tangents, start, end, [area.tip for area in areas])):
            deflection = tangent + total(_moment(area) for area in areas if beam.before(area.tip, b))
            board.show(beam.rigidity * V, deflection, lead=stretch(board, a, b))
            regions.append(Region(a, b, (deflection, expand(deflection).derivative().term())))
    return regions


def _marks(tangents: Tangents, start: Scalar, end: Scalar, places: list[Scalar]) -> list[Scalar]:
    before = tangents.beam.before
    inner = {float(x): x for x in places if before(start, x) and before(x, end)}
    return [start, *sorted(inner.values(), key=float), end]


def _moment(area: Area) -> Term:
    base, power = X - worked(area.tip), area.power
    size = worked(area.height / area.base**power) * base ** (power + 1)
    return size / (power + 1) * (base / (power + 2))
