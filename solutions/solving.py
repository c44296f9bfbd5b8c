"""Solving linear equations on the board."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Any

from solutions.board import Board
from solutions.errors import Unfit
from solutions.maths import ZERO, Expansion, Name, Number, Term, expand, filled, names_in, term, worked


def solve_one(board: Board, unknown: Name, left: Term, right: Any = ZERO, lead: Any = ()) -> Name:
    """Show `left = right`, and then the unknown taken out of it, with the numbers found so far."""
    right = term(right)
    if left is unknown and unknown not in names_in(right):
        return board.find(unknown, right, lead=lead)
    board.show(left, right, lead=lead)
    letters = {name: name if name.value is None or expand(name) else 0 for name in names_in(left - right)}
    collected = expand(left - right, letters)
    if not expand(collected.coefficient(unknown).term()):
        raise Unfit(f"The equation does not fix {unknown.symbol.text}.")
    return board.find(unknown, _isolated(collected, unknown))


def solve_together(
    board: Board, unknowns: Sequence[Name], equations: Sequence[Term], show: bool = True
) -> None:
    """Each of `equations` is zero. If `show`, they are first listed with like terms collected."""
    rows = [expand(equation) for equation in equations]
    for row in rows if show else ():
        board.show(*_sides(row, unknowns))
    values = _eliminated(rows, unknowns)
    if len(unknowns) == len(rows) == 2:
        _substitute(board, unknowns, rows)
        return
    if len(unknowns) > 2:
        board.say(f"Solving {len(rows)} equations together is work for a calculator, which gives:")
    for unknown, value in zip(unknowns, values, strict=True):
        board.find(unknown, value.term())


def _sides(row: Expansion, unknowns: Sequence[Name]) -> tuple[Term, Term]:
    """The unknowns on the left, and the rest on the right."""
    rest = row.at(dict.fromkeys(unknowns, 0))
    return worked(row - rest), worked(-rest)


def _substitute(board: Board, unknowns: Sequence[Name], rows: Sequence[Expansion]) -> None:
    """Take one of two unknowns out of the equation that gives it most easily, and put it into the other."""

    def effort(choice: tuple[int, Name]) -> tuple[int, bool]:
        row, factor = rows[choice[0]], rows[choice[0]].coefficient(choice[1])
        return len(row.parts), bool(factor * factor - 1)

    index, first = min(((i, name) for i in (0, 1) for name in unknowns if name in rows[i].names), key=effort)
    [second], row, other = [name for name in unknowns if name is not first], rows[index], rows[1 - index]
    here, there = (("first", "second")[i] for i in (index, 1 - index))
    alone = _isolated(row, first)
    if second not in row.names:
        board.find(first, alone, lead=f"From the {here}")
        solve_one(board, second, *_sides(other, unknowns), lead=f"Then the {there}")
        return
    value = worked(alone)
    board.show(first, alone, value, lead=f"From the {here}")
    left, right = _sides(other, unknowns)
    if first in other.names:
        board.show(filled(left, {first: value}), right, lead=f"Put that into the {there}")
    lead = () if first in other.names else f"From the {there}"
    left_over = other.at({first: value})
    left_over *= 1 if any(float(each) > 0 for each in left_over.coefficient(second).parts.values()) else -1
    solve_one(board, second, *_sides(left_over, unknowns), lead=lead)
    board.find(first, value, lead="Going back")


def _isolated(row: Expansion, unknown: Name) -> Term:
    """What the unknown equals where the row is zero. Names that have values keep their letters."""
    factor, rest = row.coefficient(unknown), -row.coefficient(unknown, 0)
    if all(float(value) < 0 for value in factor.parts.values()):
        factor, rest = -factor, -rest
    if not factor.names and isinstance(factor.number, Fraction) and factor.number.denominator > 1:
        return Number(1 / factor.number) * rest.term()
    return rest.term() / factor.term()


def _eliminated(rows: list[Expansion], unknowns: Sequence[Name]) -> list[Expansion]:
    """Gauss and Jordan's method, with the largest pivot."""
    waiting, solved = list(rows), dict[Name, Expansion]()
    for unknown in unknowns:
        sizes = [sum(abs(float(v)) for v in row.coefficient(unknown).parts.values()) for row in waiting]
        if not any(sizes):
            raise Unfit(f"The equations do not fix {unknown.symbol.text}.")
        row = waiting.pop(sizes.index(max(sizes)))
        value = expand(worked(-row.coefficient(unknown, 0) / row.coefficient(unknown)))
        waiting = [other.at({unknown: value}) for other in waiting]
        solved = {name: other.at({unknown: value}) for name, other in solved.items()} | {unknown: value}
    return list(solved.values())
