"""Showing where a polynomial is zero."""

from collections.abc import Sequence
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


def show_root(
    board: Board,
    function: Expansion,
    root: Scalar,
    *called: Term,
    lead: Any = (),
    ends: Sequence[Scalar] = (),
) -> Name:
    """Set the function to zero, and solve for the root that lies in its segment, which has those `ends`."""
    solved: list[tuple[Expansion, Name]] = board.kept(show_root, list)
    for other, place in solved:
        if not (function - other and function + other) and not expand(place) - root:
            board.show(*called, _in(function, place), ZERO, lead=lead)
            board.show(place, worked(root), kind=Kind.LENGTH, note=f"as in step {(place.step or 0) + 1}")
            return place
    place = new_place(board)
    solved.append((function, place))
    board.show(*called, _in(function, place), ZERO, lead=lead)
    formula = _from_a_vertex(function, root, ends) or _solved(coefficients(function), root)
    if formula is None:
        constant, *between, leading = coefficients(function)
        if constant != 0 and not any(map(expand, between)):
            board.show(place ** function.degree(), Number(-constant) / Number(leading))
            return board.find(place, root)
        return board.find(place, root, note="the root in this segment" + ", by trial" * (not is_exact(root)))
    board.show(place, formula, worked(root), kind=Kind.LENGTH, note=_note(function))
    return board.settle(place, root)


def _in(function: Expansion, place: Name) -> Term:
    return rewritten(function.term(), lambda name: place if name is X else name)


def _from_a_vertex(function: Expansion, root: Scalar, ends: Sequence[Scalar]) -> Term | None:
    """A parabola that is level at an end of its segment is a square in the distance from there."""
    for end in ends if function.degree() == 2 else ():
        if not function.derivative().at({X: end}):
            height, bend = abs(number(function, {X: end})), abs(function.coefficient(X, 2).number)
            side = 1 if float(root) > float(end) else -1
            return signed(end) + side * Call("sqrt", Number(height) / Number(bend))
    return None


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
