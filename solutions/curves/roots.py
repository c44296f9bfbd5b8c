"""Showing where a polynomial is zero."""

from typing import Any

from analysis.scalars import Scalar, is_exact
from problems.units import Kind
from solutions.board import Board, words
from solutions.curves.locating import coefficients
from solutions.maths import ZERO, Call, Expansion, Name, Number, Term, X, expand, number, signed, worked
from solutions.maths.terms import rewritten


def new_place(board: Board) -> Name:
    """x₁, x₂, …, through the whole solution."""
    names: list[Name] = board.kept(new_place, list)
    names.append(Name("x", str(len(names) + 1), Kind.LENGTH))
    return names[-1]


def show_root(board: Board, function: Expansion, root: Scalar, *called: Term, lead: Any = ()) -> Name:
    """Set the function to zero, and solve for the root that lies in its segment."""
    place = new_place(board)
    board.show(
        *called, rewritten(function.term(), lambda name: place if name is X else name), ZERO, lead=lead
    )
    formula = _solved(coefficients(function), root)
    if formula is None:
        return board.find(place, root, note="the root in this segment" + ", by trial" * (not is_exact(root)))
    board.show(place, formula, worked(root), kind=Kind.LENGTH, note=_note(function))
    return board.settle(place, root)


def _note(function: Expansion) -> Any:
    return words("the root in this segment") if function.degree() > 1 else ()


def _solved(terms: list[Scalar], root: Scalar) -> Term | None:
    """By division, a square root or the quadratic formula. A root at x = 0 is divided out first."""
    while not expand(terms[0]):
        terms = terms[1:]
    if float(terms[-1]) < 0:
        terms = [-each for each in terms]
    if len(terms) == 2:
        return Number(-terms[0]) / Number(terms[1]) if terms[1] != 1 else worked(root)
    if len(terms) != 3:
        return None
    c, b, a = terms
    if not expand(b):
        return Call("sqrt", Number(-c) / Number(a))
    spread = Call("sqrt", Number(abs(b)) ** 2 - 4 * Number(a) * signed(c))
    side = 1 if float(root) > float(number(-b / (2 * a))) else -1
    return (signed(-b) + side * spread) / (2 * Number(a))
