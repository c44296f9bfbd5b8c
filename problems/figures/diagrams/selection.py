"""Which figures of its solution a variant has, and which of them bear on its questions."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from problems.errors import ProblemError
from problems.figures.diagrams.bar_forces import draw_bar_forces
from problems.figures.diagrams.conventions import Conventions
from problems.figures.diagrams.deflections import MOVEMENTS, draw_deflection
from problems.figures.diagrams.envelopes import draw_envelope
from problems.figures.diagrams.influence_lines import draw_influence_line
from problems.figures.diagrams.internal_forces import FORCES, GROUPS, curve_of, draw_diagram
from problems.figures.diagrams.mechanisms import draw_mechanism
from problems.figures.diagrams.resultants import draw_resultant
from problems.figures.diagrams.trains import draw_train
from problems.figures.drawing.svg import Figure
from problems.quantities import (
    Classification,
    Degree,
    Function,
    Influence,
    LoadComponent,
    LoadMoment,
    LoadPosition,
    Moving,
    MovingExtreme,
    MovingWhere,
    Quantity,
)
from problems.variant import Variant

_OF_STABILITY = Classification | Degree
_OF_LOADS = LoadComponent | LoadMoment | LoadPosition
_OF_MOVING_LOADS = Influence | MovingExtreme | MovingWhere
_MOST_OF_A_KIND = 12  # that a page shows
_USUAL = Conventions()


class Offer(NamedTuple):
    """A figure that can be drawn, and whether the questions make it `wanted`."""

    name: str
    draw: Callable[[], Figure]
    wanted: bool


def offered_diagrams(variant: Variant, conventions: Conventions = _USUAL) -> Iterator[Offer]:
    subjects = [_subject(part.quantity) for part in variant.parts]
    structure = variant.structure
    if variant.numeric.model.classification == "unstable":
        yield Offer("mechanism", partial(draw_mechanism, variant), _any(subjects, _OF_STABILITY))
    if structure.loads:
        yield Offer("resultant", partial(draw_resultant, variant), _any(subjects, _OF_LOADS))
    if _has_solution(variant):
        own = [s for s in subjects if not isinstance(s, _OF_STABILITY | _OF_LOADS | _OF_MOVING_LOADS)]
        yield from _of_own_loads(variant, own, conventions)
    yield from _of_moving_loads(variant, conventions)


def _subject(quantity: Quantity) -> Quantity:
    """The function that an ordinate, an extreme or a zero belongs to; otherwise the quantity itself."""
    return getattr(quantity, "curve", quantity)


def _any(subjects: list[Quantity], kinds: object) -> bool:
    return any(isinstance(subject, kinds) for subject in subjects)  # type: ignore[arg-type]


def _has_solution(variant: Variant) -> bool:
    """A problem that asks for no force may name an approximation that does not fit it."""
    try:
        return variant.numeric.stable
    except ProblemError:
        return False


def _of_own_loads(variant: Variant, asked: list[Quantity], conventions: Conventions) -> Iterator[Offer]:
    structure, layout = variant.structure, variant.layout
    links = range(len(layout.links))
    loaded = bool(structure.loads) or any(support.move for support in structure.supports)
    if all(map(variant.model.is_bar, links)):
        yield Offer("N", partial(draw_bar_forces, variant), loaded and bool(asked))
    else:
        named = {subject.name for subject in asked if isinstance(subject, Function)}
        named |= {"M"} if asked and structure.arcs else set()  # an arch with no moment is worth showing
        for name in FORCES:
            acts = bool(asked) and any(curve_of(variant, name, layout.run_along(link)).peak for link in links)
            draw, wanted = partial(draw_diagram, variant, name, conventions), acts or name in named
            groups = GROUPS if name == "M" and _is_building(variant) else ()
            yield Offer(name, draw, wanted and not groups)
            yield from (Offer(f"{name}-{group}", partial(draw, group), wanted) for group in groups)
    if not structure.approximation:
        telling = any(subject.kind in MOVEMENTS for subject in asked) or (asked and variant.model.degree > 0)
        yield Offer("deflection", partial(draw_deflection, variant), loaded and bool(telling))


def _is_building(variant: Variant) -> bool:
    """Whether so many members meet rigidly that their end moments would crowd one figure."""
    layout = variant.layout
    rigid = (
        sum(not layout.links[link].bar for link, _ in layout.ends_at(node))
        for node in variant.structure.nodes
    )
    return sum(count > 2 for count in rigid) > 2


def _of_moving_loads(variant: Variant, conventions: Conventions) -> Iterator[Offer]:
    lines: dict[object, Callable[[], Figure]] = {}
    envelopes: dict[object, Callable[[], Figure]] = {}
    trains: dict[object, Callable[[], Figure]] = {}
    # A place is a length, so it does not say whether its function is a multiple of 1/EI.
    over = next((part.over for part in variant.parts if part.over), "")
    for part in variant.parts:
        subject = _subject(part.quantity)
        if isinstance(subject, Influence):
            key = subject.label(variant).description, subject.run
            lines[key] = partial(draw_influence_line, variant, subject, over * (subject.of.kind in MOVEMENTS))
        elif isinstance(subject, MovingExtreme | MovingWhere):
            moving, sign = subject.moving, _sign(variant, subject.moving, subject.which)
            key, own = (moving.naming(variant).description, moving.run), over * (moving.kind in MOVEMENTS)
            if moving.over_sections(variant):
                envelopes[key, moving.train] = partial(draw_envelope, variant, moving, own, conventions)
            trains[key, moving.train, sign] = partial(draw_train, variant, moving, sign, own)
    for kind, drawers in ("influence", lines), ("envelope", envelopes), ("train", trains):
        for number, draw in enumerate(drawers.values(), 1):
            yield Offer(f"{kind}-{number}", draw, number <= _MOST_OF_A_KIND)


def _sign(variant: Variant, moving: Moving, which: str) -> int:
    if which == "absmax":
        return max((1, -1), key=lambda sign: float(moving.greatest(variant.numeric, sign)))
    return 1 if which == "max" else -1
