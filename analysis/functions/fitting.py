"""Polynomials that stand in, to rounding, for functions that are not polynomials."""

from collections.abc import Callable

import numpy as np

from analysis.errors import StructureError
from analysis.functions.polynomial import MAX_POWER, Polynomial
from analysis.scalars import Array, VariantsDiffer, floats

# Takes a column of places and gives a row of values, one for each variant, for each of them.
Sampler = Callable[[Array], Array]

MAX_PIECES = 200
_PIECES_IN_A_BATCH = 40
_PRECISION = 1e-13  # of a piece's integral, as a share of the function's peak times the whole length

_NODES = (1 - np.cos(np.pi * (np.arange(MAX_POWER + 1) + 0.5) / (MAX_POWER + 1))) / 2
_PROBES = np.concatenate([[1e-9], (_NODES[:-1] + _NODES[1:]) / 2, [1 - 1e-9]])
_PLACES = np.concatenate([_NODES, _PROBES])
_AT_NODES = np.vander(_NODES, increasing=True)
_AT_PROBES = np.vander(_PROBES, MAX_POWER + 1, increasing=True)


def fit(function: Sampler) -> Polynomial:
    """The polynomial through the function's values at the Chebyshev points of 0 ≤ t ≤ 1."""
    coefficients = np.linalg.solve(_AT_NODES, _sample(function, _NODES)).T
    return Polynomial(coefficients[0] if len(coefficients) == 1 else coefficients)


def fitting_cuts(function: Sampler) -> list[float]:
    """Where to cut 0 ≤ t ≤ 1 so that `fit` is right to rounding on every piece."""
    peak = np.abs(_sample(function, np.linspace(1e-9, 1 - 1e-9, 101))).max(axis=0)
    cuts: list[float] = []
    starts, width = np.zeros(1), 1.0
    while len(starts):  # all the pieces of one width at once
        values = _sample(function, (starts + width * _PLACES[:, None]).ravel()).reshape(len(_PLACES), -1)
        fitted = _AT_PROBES @ np.linalg.solve(_AT_NODES, values[: len(_NODES)])
        error = np.abs(fitted - values[len(_NODES) :]).max(axis=0).reshape(len(starts), -1)
        rough = starts[~(error * width <= _PRECISION * peak).all(axis=-1)]
        width /= 2
        cuts += (rough + width).tolist()
        starts = np.concatenate([rough, rough + width])
        if len(cuts) > _PIECES_IN_A_BATCH and len(peak) > 1:
            raise VariantsDiffer(np.arange(len(peak)))
        if len(cuts) > MAX_PIECES:
            raise StructureError("The load changes too sharply or too often along its run to be integrated.")
    return sorted(cuts)


def _sample(function: Sampler, places: Array) -> Array:
    return floats(function(places[:, None])) + np.zeros((len(places), 1))
