"""Gaussian elimination on exact matrices.

It works in the field of fractions of whatever symbols, roots and functions the entries hold. That field
does not know that the square of a root is its radicand, so pivots are chosen by their values at the examples.
"""

from typing import Any

import numpy as np
import sympy
from sympy.polys.fields import sfield

from analysis.errors import StructureError
from analysis.exact.number import Exact
from analysis.exact.simplifying import reduced, tidy
from analysis.scalars import SAME_PLACE, Array, floats

_MOST_TERMS = 120  # far beyond what anyone would ask a student, and short of where solving gets slow
_SAFE_PIVOT = 1e-3  # of the largest candidate


def solve(matrix: Array, right: Array) -> Array:
    """The solution of a system that has one. It may have more equations than unknowns."""
    rows, pivots = _eliminate(np.column_stack([matrix, right]), matrix.shape[1], 0)
    return np.array([_entry(rows[pivots[column]], matrix.shape[1]) for column in range(matrix.shape[1])])


def null_space(matrix: Array) -> Array:
    rows, pivots = _eliminate(matrix, matrix.shape[1], SAME_PLACE)
    free = [column for column in range(matrix.shape[1]) if column not in pivots]
    basis = np.zeros((matrix.shape[1], len(free)), dtype=object)
    for index, column in enumerate(free):
        basis[column, index] = 1
        for unknown, row in pivots.items():
            basis[unknown, index] = -_entry(rows[row], column)
    return basis


def _entry(row: dict[int, Any], column: int) -> Exact:
    return Exact(tidy(row[column].as_expr()) if column in row else sympy.S.Zero)


def _sparse_rows(matrix: Array) -> list[dict[int, Any]]:
    entries = {
        place: Exact.of(entry).expression for place, entry in np.ndenumerate(matrix) if not _is_blank(entry)
    }
    simple = {place: reduced(entry) for place, entry in entries.items()}
    _, elements = sfield([sympy.Dummy(), *simple.values()])  # a field needs at least one generator
    rows: list[dict[int, Any]] = [{} for _ in matrix]
    for (row, column), element in zip(simple, elements[1:], strict=True):
        if element:
            rows[row][column] = element
    return rows


def _is_blank(entry: Any) -> bool:
    return bool((entry.expression if isinstance(entry, Exact) else entry) == 0)


def _eliminate(matrix: Array, columns: int, zero: float) -> tuple[list[dict[int, Any]], dict[int, int]]:
    """The reduced rows, and the row that has each pivot column. The sparsest safe pivot goes first."""
    rows, values = _sparse_rows(matrix), floats(matrix)[:, :columns].copy()
    pivots: dict[int, int] = {}
    while True:
        size = np.abs(values)
        size[list(pivots.values())] = 0
        size[size <= np.maximum(zero, 1e-13 * size.max(initial=0))] = 0
        if not size.any():
            return rows, pivots
        present = size > 0
        fill = np.outer(present.sum(axis=1) - 1, present.sum(axis=0) - 1)
        safe = np.argwhere(present & (size >= _SAFE_PIVOT * size.max(axis=0)) & (size >= 1e-7 * size.max()))
        row, column = min(
            (place for place in map(tuple, safe.tolist()) if place[1] in rows[place[0]]),
            key=lambda at: (fill[at], len(rows[at[0]][at[1]].numer)),
        )
        pivots[column] = row
        _clear_column(rows, row, column)
        values[row] /= values[row, column]
        others = np.arange(len(rows)) != row
        values[others] -= np.outer(values[others, column], values[row])


def _clear_column(rows: list[dict[int, Any]], row: int, column: int) -> None:
    pivot = rows[row][column]
    leading = rows[row] = {place: entry / pivot for place, entry in rows[row].items()}
    for other in rows:
        if other is not leading and column in other:
            factor = other[column]
            for place, entry in leading.items():
                other[place] = other[place] - factor * entry if place in other else -factor * entry
                if not other[place]:
                    del other[place]
                elif len(other[place].numer) + len(other[place].denom) > _MOST_TERMS:
                    raise StructureError(
                        f"In symbols, its formulas run to over {_MOST_TERMS} terms. "
                        "Use fewer symbols: give lengths and stiffnesses as multiples of one."
                    )
