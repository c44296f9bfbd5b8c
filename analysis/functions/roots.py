"""Roots of polynomials on 0 ≤ t ≤ 1.

The roots of each derivative cut the interval into stretches where the polynomial only rises or only falls, so
no root is missed, and a multiple root is found as a simple root of some derivative, to full precision.
"""

import numpy as np

from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array

_MAX_STEPS = 80
_LONG = 6  # with more terms, as on an arc, it pays to look whether there is anything to find
_ENDS = np.array([0.0, 1.0])
_SPARE_ENDS = np.array([0.0, 1.0, 1.0])


def signs(values: Array, noise: Array) -> Array:
    """−1, 0 or 1 for each value. `noise` has one axis fewer."""
    return (np.sign(values) * (np.abs(values) > noise[..., None])).astype(int)


def monotone_knots(polynomial: Polynomial, noise: Array) -> Array:
    """Rising values of t from 0 to 1, between which the polynomial is monotone. Spare places repeat the 1."""
    if polynomial.size == 3:
        return _parabola_knots(polynomial.coefficients, noise)
    if polynomial.size <= 2 or (polynomial.size > _LONG and not may_turn(polynomial, noise).any()):
        return np.zeros((*polynomial.coefficients.shape[:-1], 2)) + _ENDS
    slope = polynomial.derivative()
    knots = monotone_knots(slope, noise)
    sign = signs(slope.at_each(knots), noise)
    crossing = sign[..., :-1] * sign[..., 1:] < 0
    if not crossing.any():
        return knots
    roots = np.ones(crossing.shape)
    crossers = Polynomial(slope.coefficients[np.nonzero(crossing)[:-1]])
    roots[crossing] = root_between(crossers, knots[..., :-1][crossing], knots[..., 1:][crossing])
    knots = np.sort(np.concatenate([knots, roots], axis=-1), axis=-1)
    return knots[..., : (knots < 1).sum(axis=-1).max() + 1]


def may_turn(polynomial: Polynomial, noise: Array) -> Array:
    """False where the slope at the start outweighs all that the higher powers could do to it."""
    slope = np.abs(polynomial.derivative().coefficients)
    return np.asarray(slope[..., 0] <= slope[..., 1:].sum(axis=-1) + noise)


def _parabola_knots(terms: Array, noise: Array) -> Array:
    start = terms[..., 1]  # the slopes at the ends
    end = start + 2 * terms[..., 2]
    turns = (np.minimum(start, end) < -noise) & (np.maximum(start, end) > noise)
    knots = np.empty((*turns.shape, 3))
    knots[:] = _SPARE_ENDS
    np.divide(start, start - end, out=knots[..., 1], where=turns)
    return knots if np.count_nonzero(turns) else knots[..., :2]


def root_between(polynomial: Polynomial, low: Array, high: Array) -> Array:
    """The root of each polynomial, which has opposite signs at `low` and `high`."""
    at_low, at_high = polynomial(low), polynomial(high)
    t = low + (high - low) * at_low / (at_low - at_high)
    if polynomial.size == 2:
        return np.asarray(t)
    slope = polynomial.derivative()
    with np.errstate(divide="ignore", invalid="ignore"):
        for _ in range(_MAX_STEPS):  # Newton's steps, and halving where one would leave the bracket
            value = polynomial(t)
            passed = value * at_low < 0
            low, high = np.where(passed, low, t), np.where(passed, t, high)
            newton = t - value / slope(t)
            previous, t = t, np.where((low <= newton) & (newton <= high), newton, (low + high) / 2)
            if np.abs(t - previous).max() < 1e-14:
                break
    return np.asarray(t)
