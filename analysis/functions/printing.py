"""A function's pieces as expressions in x."""

from analysis.functions.piecewise import Piecewise
from analysis.functions.polynomial import Polynomial
from analysis.scalars import Scalar

# Written in powers of x itself, a short piece far along the run would lose its digits to cancellation.
_MOST_GROWTH = 1e4


def written_pieces(function: Piecewise, figures: int = 15) -> list[tuple[Scalar, Scalar, str]]:
    """One variant's pieces as (from, to, expression). Neighbours that are the same polynomial are joined."""
    pieces: list[tuple[Scalar, Scalar, str]] = []
    previous = None
    for index, (start, end) in enumerate(zip(function.breaks, function.breaks[1:], strict=False)):
        terms, variable = _terms(function.pieces.select(index), start, end, function.noise, figures)
        rounded = _sum(terms, variable, 9)
        if rounded == previous:
            pieces[-1] = (pieces[-1][0], end, pieces[-1][2])
        else:
            pieces.append((start, end, _sum(terms, variable, figures)))
        previous = rounded
    return pieces


def _terms(
    piece: Polynomial, start: float, end: float, noise: float, figures: int
) -> tuple[list[float], str]:
    """The coefficients, rising in power, and what they are powers of."""
    width = end - start
    in_t = piece.coefficients * (abs(piece.coefficients) > noise / 100)
    over_end = Polynomial.of(Polynomial(in_t)(Polynomial.line(-start / width, end / width)))  # in x / end
    if over_end.bound() <= _MOST_GROWTH * piece.bound():
        kept = over_end.coefficients * (abs(over_end.coefficients) > noise)
        return [value / end**power for power, value in enumerate(kept)], "x"
    return [value / width**power for power, value in enumerate(in_t)], f"(x - {start:.{max(figures, 9)}g})"


def _sum(terms: list[float], variable: str, figures: int) -> str:
    text = ""
    for power, value in enumerate(terms):
        if value:
            factor = "" if power == 0 else variable if power == 1 else f"{variable}^{power}"
            size = f"{float(f'{abs(value):.{figures}g}'):.15g}"
            term = factor if size == "1" and factor else "*".join(filter(None, [size, factor]))
            text += (" - " if value < 0 else " + ") + term if text else "-" * int(value < 0) + term
    return text or "0"
