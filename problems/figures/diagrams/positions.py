"""Where a train stands when it does its worst."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.influence.trains import side_by_side, stages, under_wheels
from analysis.scalars import Scalar
from problems.figures.diagrams.influence_lines import Line
from problems.quantities import Influence, Moving
from problems.variant import Variant


class Wheel(NamedTuple):
    load: Scalar
    x: Scalar
    ordinate: Scalar


@dataclass(frozen=True)
class Position:
    """The wheels on the deck, the line's `area` under the uniform load, and the `own` loads' share."""

    line: Line
    wheels: list[Wheel]
    uniform: Scalar
    area: Scalar
    own: Scalar

    @property
    def total(self) -> Scalar:
        return sum(wheel.load * wheel.ordinate for wheel in self.wheels) + self.uniform * self.area + self.own


def worst_position(variant: Variant, moving: Moving, sign: int) -> Position:
    """For the maximum (`sign` 1) or the minimum (−1); of a function, at its worst section."""
    curve = moving.over_sections(variant)
    if curve is None:
        line = Line.of(variant, Influence(moving.of, moving.run))
        return _position(variant, moving, sign, line, moving.of.value(variant))
    x, numeric = moving.envelope(variant, sign).where_greatest().at, variant.numeric

    def beside_section(side: Side) -> Position:
        effect, deck = curve.effect_at(variant, x, side), variant.layout.run(*moving.run)
        in_floats = numeric.influence_lines.line(
            curve.effect_at(numeric, float(x), side), numeric.layout.run(*moving.run)
        )
        line = Line(effect, deck, variant.influence_lines.line(effect, deck), in_floats)
        return _position(variant, moving, sign, line, curve.function(variant).at(x, side))

    before, after = beside_section("before"), beside_section("after")
    if abs(float(before.total) - float(after.total)) > 1e-9 * abs(float(after.total)):
        return max(before, after, key=lambda position: sign * float(position.total))
    return replace(after, line=replace(after.line, effect=curve.effect_at(variant, x, None)))


def _position(variant: Variant, moving: Moving, sign: int, line: Line, own: Scalar) -> Position:
    train, arithmetic = variant.train(moving.train), variant.scope.arithmetic
    harm = line.function if sign > 0 else -line.function
    rows = [stage.wheels for stage in stages(train, harm.breaks)]
    effects, noise = under_wheels(harm.pieces, rows), harm.noise * train.weight
    best = [index for index, _ in side_by_side(arithmetic, effects, noise).pieces_at_maximum()]
    index = 0 if 0 in best else max(best, key=lambda index: len(rows[index]))  # stage 0 has no wheels
    progress = side_by_side(arithmetic, effects.select([index]), noise).where_greatest().at
    wheels = []
    for load, piece, start, end in rows[index]:
        t = start + (end - start) * progress
        ordinate = arithmetic.settled(line.function.pieces.select(piece)(t), lambda: harm.noise)
        wheels.append(Wheel(load, harm.breaks[piece] * (1 - t) + harm.breaks[piece + 1] * t, ordinate))
    wheels.sort(key=lambda wheel: float(wheel.x))
    if train.uniform is None:
        return Position(line, wheels, 0, 0, own)
    return Position(line, wheels, train.uniform, sign * harm.area_above(), own)
