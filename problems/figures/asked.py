"""What a variant's questions call for in its figure."""

from collections.abc import Iterator

from problems.parts import Section
from problems.quantities import Quantity
from problems.quantities.determinacy import Classification, Degree
from problems.quantities.free_body import FreeBody
from problems.quantities.influence import Influence
from problems.quantities.member_ends import DistributionFactor
from problems.quantities.moving import Moving
from problems.quantities.resultant import LoadComponent, LoadMoment, LoadPosition
from problems.units import Kind
from problems.variant import Variant

_UNSOLVED = Degree, Classification, LoadComponent, LoadMoment, LoadPosition, FreeBody


def quantities(variant: Variant) -> list[Quantity]:
    """Those that are asked, and those inside them: max(influence(Ry(A), A-B)) makes three."""
    return [inner for part in variant.parts for inner in _within(part.quantity)]


def sections(variant: Variant) -> list[Section]:
    subjects = [found.of for found in quantities(variant) if isinstance(found, Influence | Moving)]
    places = [*(part.section for part in variant.parts), *(of.label(variant).section for of in subjects)]
    return [section for section in places if section]


def needs_stiffness(variant: Variant) -> bool:
    """Whether an answer may depend on it. Where the question is only of determinacy, no note may hint."""
    solved = [found for found in quantities(variant) if not isinstance(found, _UNSOLVED)]
    if any(q.kind in (Kind.DISPLACEMENT, Kind.ROTATION) or isinstance(q, DistributionFactor) for q in solved):
        return True
    return bool(solved) and not variant.structure.approximation and variant.numeric.model.degree > 0


def _within(quantity: Quantity) -> Iterator[Quantity]:
    yield quantity
    for inner in vars(quantity).values():
        if isinstance(inner, Quantity):
            yield from _within(inner)
