"""The mathematics of a worked solution. One term is both printed and worked out, so the two cannot differ."""

from solutions.maths.algebra import Expansion, expand, number, worked
from solutions.maths.terms import (
    EA,
    EI,
    HALF,
    ONE,
    ZERO,
    Between,
    Bracket,
    Call,
    Integral,
    Label,
    Name,
    Number,
    Term,
    X,
    filled,
    names_in,
    product,
    signed,
    summands,
    term,
    total,
)

__all__ = [
    "EA", "EI", "HALF", "ONE", "ZERO", "Between", "Bracket", "Call", "Expansion", "Integral", "Label", "Name",
    "Number", "Term", "X", "expand", "filled", "names_in", "number", "product", "signed", "summands", "term",
    "total", "worked",
]  # fmt: skip
