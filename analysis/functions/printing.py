"""A function's pieces as expressions in x."""

import re
from itertools import pairwise

from analysis.functions.polynomial import Polynomial
from analysis.scalars import Array, Scalar

# Written in powers of x itself, a short piece far along the run would lose its digits to cancellation.
_MOST_GROWTH = 1e4
SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
GREEK = dict(
    zip(
        "alpha beta gamma delta Delta epsilon eta theta lambda mu nu rho sigma tau phi psi omega".split(),  # noqa: SIM905
        "αβγδΔεηθλμνρστφψω",
        strict=True,
    )
)


def written_pieces(
    breaks: Array, polynomials: Polynomial, noise: float, typeset_to: int | None
) -> list[tuple[Scalar, Scalar, str]]:
    """Neighbours that are the same polynomial are joined."""
    pieces: list[tuple[Scalar, Scalar, str]] = []
    previous, figures = None, typeset_to or 15
    for index, (start, end) in enumerate(pairwise(breaks)):
        terms, variable = _terms(polynomials.select(index), start, end, noise, figures)
        rounded = _sum(terms, variable, 9)
        if rounded == previous:
            pieces[-1] = (pieces[-1][0], end, pieces[-1][2])
        else:
            text = _sum(terms, variable, figures)
            pieces.append((start, end, _typeset(text) if typeset_to else text))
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


def _typeset(text: str) -> str:
    text = re.sub(r"e\+?(-?)0*([0-9]+)", r"×10^\1\2", text)
    text = re.sub(r"\^(-?[0-9]+)", lambda power: power[1].translate(SUPERSCRIPTS), text)
    return text.replace("*", "\u2009").replace("-", "−")
