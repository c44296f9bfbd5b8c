"""What a part's key becomes when it is worked out from the student's own answers to other parts."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from analysis.freebodies import Force
from analysis.functions.piecewise import Piecewise, Side
from analysis.functions.places import Place
from grader.following.areas import moments, own_shear
from grader.following.known import SAME, WILD, Known, forces_of, section
from grader.tolerance import Tolerance
from problems.parts import Form, Part
from problems.quantities import Extreme, Function, Quantity, Reaction, Where, Zeros
from problems.quantities.resultant import LoadComponent, LoadMoment, LoadPosition

_SIDES: tuple[Side, Side] = ("before", "after")
_SIGNS = {"max": (1,), "min": (-1,), "absmax": (1, -1)}


class Followed(NamedTuple):
    key: Any  # of the same form as the true one
    sources: frozenset[str]  # the parts whose answers made it differ


def followed_keys(known: Known, part: Part) -> Iterator[Followed]:
    """One for each way of working it out."""
    variant, key = known.variant, known.variant.answer(part)
    match part.quantity:
        case Where(which, Function() as curve):
            yield from _places_of_extremes(known, which, curve, key)
        case Zeros(Function() as curve):
            yield from _zeros(known, curve, key)
        case Extreme(which, Function() as curve):
            yield from _extremes(known, which, curve, float(key))
        case Function() as curve if part.form is Form.FUNCTION:
            yield from _functions(known, curve)
        case LoadPosition(start, end):
            yield from _line_of_action(known, start, end)
        case Reaction("R", node) if not forces_of(variant, part.quantity):
            (x, y), sources = _stated(known, Reaction("Rx", node), Reaction("Ry", node))
            yield Followed(math.hypot(x, y), sources)
        case quantity:
            yield from _shifted(known, forces_of(variant, quantity), key)


def _shifted(known: Known, targets: list[Force], key: float, sign: int = 1) -> Iterator[Followed]:
    for target in dict.fromkeys(targets):
        yield from (Followed(key + sign * amount, sources) for amount, sources in known.shifts(target))


def _functions(known: Known, curve: Function) -> Iterator[Followed]:
    from_reactions = list(_from_reactions(known, curve))
    yield from from_reactions
    if curve.name == "M":
        yield from _from_shear(known, curve, from_reactions)


def _from_shear(known: Known, curve: Function, from_reactions: list[Followed]) -> Iterator[Followed]:
    """By areas, where V or M is drawn. It starts from the true M, or from one their reactions give."""
    variant = known.variant
    for part in known.parts:
        drawn = "diagram" in (part.given_as, known.target.given_as)
        if not drawn or not isinstance(part.quantity, Function) or part.quantity.name != "V":
            continue
        if part.quantity.line(variant).nodes != curve.line(variant).nodes:
            continue
        shear = own_shear(known.values[part.key], variant.answer(part), Tolerance.of(variant, part))
        if shear.largest_magnitude() <= WILD * part.quantity.scale(variant):
            for moment, sources in (Followed(curve.function(variant), frozenset()), *from_reactions):
                yield from (
                    Followed(each, sources | {part.key}) for each in moments(shear, moment, curve.sign)
                )


def _from_reactions(known: Known, curve: Function) -> Iterator[Followed]:
    """From the reactions on the one side of each cut, and on the other."""
    true, seen = curve.function(known.variant), set()
    for unstated in known.ways(list(map(str, known.unstated))) if known.departures else ():
        moved = known.moved(unstated)
        for function, names in known.from_each_side(curve, true, {n: s.amount for n, s in moved.items()}):
            if (identity := function.pieces.coefficients.tobytes()) not in seen:
                seen.add(identity)
                yield Followed(function, frozenset().union(*(moved[name].sources for name in names)))


def _extremes(known: Known, which: str, curve: Function, key: float) -> Iterator[Followed]:
    """The value at the true place, at the student's own place, and at the peak of their own diagram."""
    variant, true = known.variant, curve.function(known.variant)
    own_places = list(_own_places(known, curve))
    for sign in _SIGNS[which]:
        turn = sign if which == "absmax" else 1
        place = true.where_greatest() if sign > 0 else true.where_least()
        for x in sorted({float(end) for stretch in place.stretches for end in stretch}):
            sides = [side for side in _SIDES if _same(known, curve, turn * true.at(x, side), key)]
            yield from _shifted(known, [f for s in sides for f in section(variant, curve, x, s)], key, turn)
        for source, x in own_places:
            yield Followed(turn * true.at(x, "before"), frozenset({source}))
        for function, sources in _functions(known, curve):
            yield Followed(turn * (function.maximum() if sign > 0 else function.minimum()), sources)
            peaks = [value for _, value in function.turning_points() if value * sign > 0]
            yield from (Followed(turn * value, sources) for value in peaks)
            for source, x in own_places:
                yield Followed(turn * function.at(x, "before"), sources | {source})


def _own_places(known: Known, curve: Function) -> Iterator[tuple[str, float]]:
    """Where the student has said that the curve peaks."""
    length = float(curve.line(known.variant).length)
    for part in known.parts:
        shear = curve.name == "M" and part.quantity == Zeros(Function("V", curve.run))
        if shear or (isinstance(part.quantity, Where) and part.quantity.curve == curve):
            yield from ((part.key, x) for x in np.ravel(known.values[part.key]) if 0 < x < length)


def _places_of_extremes(known: Known, which: str, curve: Function, key: Place) -> Iterator[Followed]:
    if curve.name == "M":
        yield from _moved_roots(known, Function("V", curve.run), key)
    for function, sources in _functions(known, curve):
        yield Followed(function.where_greatest() if which == "max" else function.where_least(), sources)
        peaks = [x for x, value in function.turning_points() if value * _SIGNS[which][0] > 0]
        yield from (Followed(_point(x), sources) for x in peaks)


def _zeros(known: Known, curve: Function, key: tuple[Place, ...]) -> Iterator[Followed]:
    for index, place in enumerate(key):
        for moved, sources in _moved_roots(known, curve, place):
            yield Followed((*key[:index], moved, *key[index + 1 :]), sources)
    for function, sources in _functions(known, curve):
        zeros = function.zeros()
        yield Followed(zeros, sources)
        if len(zeros) > len(key):  # a diagram that does not close may cross once more, at its end
            yield Followed(tuple(min(zeros, key=lambda z: abs(z.at - true.at)) for true in key), sources)


def _moved_roots(known: Known, curve: Function, place: Place) -> Iterator[Followed]:
    """To first order, where the curve crosses zero instead, if it crosses there without a jump."""
    function: Piecewise = curve.function(known.variant)
    length = float(function.length)
    for x in (float(start) for start, end in place.stretches if start == end):
        near = np.clip([x - 1e-4 * length, x + 1e-4 * length], 0, length)
        slope = (np.diff(function.sample(near)) / np.diff(near)).item()
        if slope and all(_same(known, curve, function.at(x, side), 0) for side in _SIDES):
            for shift, sources in _shifted(known, section(known.variant, curve, x), 0):
                if 0 < x - shift / slope < length:
                    yield Followed(_point(x - shift / slope), sources)


def _line_of_action(known: Known, start: str, end: str) -> Iterator[Followed]:
    (x, y, moment), sources = _stated(known, LoadComponent("x"), LoadComponent("y"), LoadMoment(start))
    along_x, along_y = known.variant.layout.chord(start, end).tangent(0)
    if across := along_x * y - along_y * x:
        yield Followed(moment / across, sources)


def _stated(known: Known, *quantities: Quantity) -> tuple[list[float], frozenset[str]]:
    """The student's values, or the true ones where they have given none, and the parts that they are from."""
    keys = {part.quantity: part.key for part in known.parts if part.quantity in quantities}
    values = [known.values[keys[q]] if q in keys else float(q.value(known.variant)) for q in quantities]
    return values, frozenset(keys.values())


def _point(x: float) -> Place:
    return Place(x, ((x, x),))


def _same(known: Known, curve: Function, one: float, other: float) -> bool:
    return abs(float(one) - other) <= SAME * float(known.variant.scale(curve.kind))
