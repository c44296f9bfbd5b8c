"""What `Elements` finds by integration, written out for straight elements in floats, which is quicker.

The unknowns cause N(t) = N, V(t) = V and M(t) = M + V L t.
"""

from functools import cache

import numpy as np

from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array, stack

_ONE, _COS, _SIN, _L, _NIL = np.eye(5, 4)
# By slot and unknown, as multiples of the four.
_ACTIONS = np.array(
    [
        [-_COS, -_SIN, _NIL],
        [-_SIN, _COS, _NIL],
        [_NIL, _NIL, -_ONE],
        [-_ONE, _NIL, _NIL],
        [_NIL, _ONE, _NIL],
        [_COS, _SIN, _NIL],
        [_SIN, -_COS, _NIL],
        [_NIL, _L, _ONE],
        [_ONE, _NIL, _NIL],
        [_NIL, -_ONE, _NIL],
    ]
).reshape(-1, 4)
_CONSTANT, _VARYING = _ACTIONS[:, 0].copy(), _ACTIONS[:, 1:].T.copy()
_FLEXIBILITIES = np.array([[0, 4, 4], [4, 3, 2], [4, 2, 1]])  # places in the list below


def unit_actions(length: Array, cos: Array, sin: Array) -> Array:
    actions = stack([cos, sin, length]) @ _VARYING + _CONSTANT
    return actions.reshape(*actions.shape[:-1], -1, 3)


def flexibilities(length: Array, stretching: Array, bending: Array) -> Array:
    turn = length * bending
    slope = turn * length
    entries = [length * stretching, turn, slope / 2, slope * length / 3, 0 * turn]
    return stack(entries).take(_FLEXIBILITIES, axis=-1)


def loaded(length: Array, cos: Array, sin: Array, px: Polynomial, py: Polynomial) -> list[Polynomial]:
    """N, V and M under a load per length in x and y."""
    x, y = px.terms_beside(py)
    reach, cos, sin = length[..., None], cos[..., None], sin[..., None]
    count = x.shape[-1]
    N, V = (x * cos + y * sin) * -reach, (y * cos - x * sin) * reach
    once, twice = _integrals(count)
    return [Polynomial(N @ once), Polynomial(V @ once), Polynomial(V * reach @ twice)]


def strains(length: Array, stretching: Array, bending: Array, N: Polynomial, M: Polynomial) -> Array:
    turn = length * bending
    return stack([_mean(N, 0) * length * stretching, _mean(M, 1) * turn * length, _mean(M, 0) * turn])


def _mean(function: Polynomial, power: int) -> Array:
    """Of the function times that power of t."""
    return function.coefficients @ _means(power, function.size)


@cache
def _means(power: int, count: int) -> Array:
    return 1 / np.arange(power + 1, power + 1 + count)


@cache
def _integrals(count: int) -> tuple[Array, Array]:
    """They take so many terms to those of their first and second integrals from t = 0."""
    powers = np.arange(1, count + 1)[:, None]
    return np.eye(count, count + 1, 1) / powers, np.eye(count, count + 2, 2) / (powers * (powers + 1))
