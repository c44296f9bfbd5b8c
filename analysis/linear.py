"""Linear algebra on batches of matrices whose entries are scaled to about 1."""

import numpy as np

from analysis.scalars import SAME_PLACE, Array, shared

_CLEARLY_REGULAR = 1e-5


def transposed(matrix: Array) -> Array:
    return matrix.swapaxes(-1, -2)


def times(matrix: Array, vector: Array) -> Array:
    return matrix @ vector if vector.ndim == 1 else np.asarray((matrix @ vector[..., None])[..., 0])


def joined(*blocks: Array, axis: int = -1, core: int = 1) -> Array:
    """Blocks of `core` axes, end to end along `axis`, whatever batch axes each has before them."""
    try:
        return np.concatenate(blocks, axis=axis)
    except ValueError:  # only some have the batch's axes
        batch = np.broadcast_shapes(*(block.shape[:-core] for block in blocks))
        return np.concatenate([np.broadcast_to(b, batch + b.shape[-core:]) for b in blocks], axis=axis)


def null_space(matrix: Array) -> Array:
    """Columns that span the vectors which the matrix takes to zero."""
    rows, columns = matrix.shape[-2:]
    if columns == 0 or (rows >= columns and _is_clearly_regular(matrix)):
        return np.zeros((columns, 0))
    _, singular, right = np.linalg.svd(matrix)
    rank = int(shared((singular > SAME_PLACE).sum(axis=-1)))
    return transposed(right[..., rank:, :])


def _is_clearly_regular(matrix: Array) -> bool:
    """Whether every singular value is well above zero, found at a fraction of their cost."""
    gram = np.ascontiguousarray(transposed(matrix) @ matrix, dtype=float)
    gram.reshape(*gram.shape[:-2], -1)[..., :: gram.shape[-1] + 1] -= _CLEARLY_REGULAR**2  # the diagonal
    try:
        np.linalg.cholesky(gram)
    except np.linalg.LinAlgError:
        return False
    return True


def solve_each(matrices: Array, right: Array, transpose: bool = False) -> Array:
    """For a batch of square matrices, where to solve twice is much quicker than to invert."""
    matrices = transposed(matrices) if transpose else matrices
    solution = np.linalg.solve(matrices, right[..., None])
    solution += np.linalg.solve(matrices, right[..., None] - matrices @ solution)  # refined, as below
    return solution[..., 0]


class Factors:
    """A matrix of full column rank, factorised once for any number of right-hand sides."""

    def __init__(self, matrix: Array) -> None:
        self._matrix = matrix
        self._inverse = (np.linalg.inv if matrix.shape[-1] == matrix.shape[-2] else np.linalg.pinv)(matrix)

    def solve(self, right: Array, transpose: bool = False) -> Array:
        matrix, inverse = self._matrix, self._inverse
        if transpose:
            matrix, inverse = transposed(matrix), transposed(inverse)
        solution = times(inverse, right)
        for _ in range(2):  # refinement wins back the digits that very unequal stiffnesses cost
            solution = solution + times(inverse, right - times(matrix, solution))
        return solution
