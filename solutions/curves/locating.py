"""Where polynomial pieces peak or change sign, in floats or exactly. Nothing here writes on the board."""

from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from analysis.errors import StructureError
from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.scalars import Scalar, is_exact, simplified
from solutions.maths import Expansion, X
from solutions.steps import Piece

_NOISE = 1e-9  # of the function's size


def coefficients(function: Expansion) -> list[Scalar]:
    """In rising powers of x, as multiples of 1/EI where it has that."""
    return [function.coefficient(X, power).number for power in range(function.degree() + 1)]


def located(pieces: Sequence[Piece]) -> Piecewise:
    """Its distances are from the start of the first piece."""
    rows = [coefficients(f.at({X: Expansion.of(X) * (end - start) + start})) for start, end, f in pieces]
    size = max(map(len, rows))
    rows = [row + [0] * (size - len(row)) for row in rows]
    breaks = [0, *(piece.end - pieces[0].start for piece in pieces)]
    noise = _NOISE * max(abs(float(value)) for row in rows for value in row)
    if not any(is_exact(value) for row in (breaks, *rows) for value in row):
        return Piecewise(np.array(breaks, float), Polynomial(np.array(rows, float)), noise)
    from analysis.exact.number import Exact
    from analysis.exact.piecewise import ExactPiecewise

    exact = np.vectorize(Exact.of, otypes=[object])
    return ExactPiecewise(exact(np.array(breaks, object)), Polynomial(exact(np.array(rows, object))), noise)


def crossings(piece: Piece) -> list[Scalar]:
    """Where it changes sign between its ends. A place with no closed form is never asked, and is left out."""
    with suppress(StructureError):
        if piece.function.degree():
            return [simplified(piece.start + place.at) for place in located([piece]).zeros()]
    return []
