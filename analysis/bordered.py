"""Systems with the symmetric matrix [[F, Cᵀ], [C, 0]], whose `corner` F has only blocks on its diagonal.

`border` is C. `blocks` lists the unknowns of each block, filled up with −1.
"""

from typing import Any

import numpy as np

from analysis.caching import cached_property
from analysis.linear import Factors, joined, times, transposed
from analysis.scalars import Array, zeros_for

CONDENSE_FROM = 100  # unknowns of F, under which the whole matrix is factorised as quickly
_SAFE_PIVOT = 1e-8  # the entries are about 1
_MOST_STEPS = 6
_CONVERGED = 1e-10  # of the largest value of its kind


def bordered(corner: Array, border: Array) -> Array:
    rows, columns = border.shape[-2:]
    matrix = zeros_for([corner, border], 2, rows + columns, rows + columns)
    matrix[..., :columns, :columns] = corner
    matrix[..., :columns, columns:] = transposed(border)
    matrix[..., columns:, :columns] = border
    return matrix


class Condensed:
    """Eliminates every block that is a safe pivot, and so factorises a much smaller matrix.

    The solution is refined against the whole system. If that does not converge, the whole is factorised.
    """

    def __init__(self, corner: Array, border: Array, blocks: Array) -> None:
        self._corner, self._border = corner, border
        self._blocks, self._inverses = _safe_blocks(corner, blocks)
        self._kept = np.setdiff1d(np.arange(corner.shape[-1]), self._blocks)

    def solve(self, right: Array) -> Array:
        count = self._corner.shape[-1]
        solution, residual = np.zeros(1), right
        for _ in range(_MOST_STEPS):
            try:
                step = self._nearly_solve(residual[..., :count], residual[..., count:])
            except np.linalg.LinAlgError:
                break
            solution = solution + step
            if all(_is_small(step[..., kind], solution[..., kind]) for kind in np.s_[:count, count:]):
                return solution
            residual = right - self._times(solution[..., :count], solution[..., count:])
        return self._whole.solve(right)

    def _times(self, upper: Array, lower: Array) -> Array:
        border = self._border
        return joined(times(self._corner, upper) + times(transposed(border), lower), times(border, upper))

    def _nearly_solve(self, upper: Array, lower: Array) -> Array:
        border, kept = self._border, self._kept
        right = joined(upper[..., kept], lower - times(border, self._eliminated(upper)))
        rest = np.linalg.solve(self._rest, right[..., None])[..., 0]
        lower = rest[..., len(kept) :]
        upper = self._eliminated(upper - times(transposed(border), lower))
        upper[..., kept] = rest[..., : len(kept)]
        return joined(upper, lower)

    def _eliminated(self, upper: Array) -> Array:
        """Times the inverse of each safe block, and zero elsewhere."""
        values = times(self._inverses, upper[..., self._blocks])
        spread = np.zeros((*values.shape[:-2], upper.shape[-1] + 1))
        spread[..., self._blocks] = values
        return spread[..., :-1]

    @cached_property
    def _rest(self) -> Array:
        """The matrix that elimination leaves."""
        border, blocks, kept = self._border, self._blocks, self._kept
        rest = bordered(self._corner[..., kept[:, None], kept], border[..., kept])
        # Each block meets only a few rows of the border.
        meets = (_in_any_variant(border != 0)[:, blocks] & (blocks >= 0)).any(axis=-1).T
        rows = np.argsort(~meets, axis=-1, kind="stable")[:, : meets.sum(axis=-1).max()]
        part = border[..., rows[:, :, None], blocks[:, None, :]]
        places: Any = (..., len(kept) + rows[:, :, None], len(kept) + rows[:, None, :])
        np.subtract.at(rest, places, part @ self._inverses @ transposed(part))
        return rest

    @cached_property
    def _whole(self) -> Factors:
        return Factors(bordered(self._corner, self._border))


def _safe_blocks(corner: Array, blocks: Array) -> tuple[Array, Array]:
    """The blocks with −1 for each unknown that stays, and their inverses, with zeros for those."""
    entries, identity = corner[..., blocks[:, :, None], blocks[:, None, :]], np.eye(blocks.shape[-1])

    def among(chosen: Array, otherwise: Array | int, values: Array = entries) -> Array:
        return np.where(chosen[:, :, None] & chosen[:, None, :], values, otherwise)

    # An unknown with no flexibility at all is tied to no other in its block.
    chosen = (blocks >= 0) & _in_any_variant(entries.diagonal(axis1=-2, axis2=-1) != 0)
    chosen &= ~_in_any_variant(np.linalg.eigvalsh(among(chosen, identity))[..., :1] < _SAFE_PIVOT)
    return np.where(chosen, blocks, -1), among(chosen, 0, np.linalg.inv(among(chosen, identity)))


def _in_any_variant(flags: Array) -> Array:
    return np.asarray(flags.any(axis=tuple(range(flags.ndim - 2))))


def _is_small(step: Array, values: Array) -> bool:
    return bool((np.abs(step).max(axis=-1) <= _CONVERGED * np.abs(values).max(axis=-1)).all())
