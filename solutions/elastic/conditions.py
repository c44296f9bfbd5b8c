"""Fixing constants and redundants from the conditions on a curve, by substitution."""

from collections.abc import Sequence
from typing import NamedTuple

from solutions.board import Board, in_a_list, words
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, Term, expand, names_in
from solutions.steps import Words


class Condition(NamedTuple):
    """`left` equals `right`, because of `why`."""

    why: Words
    left: Term
    right: Term = ZERO


def state(board: Board, conditions: Sequence[Condition]) -> None:
    for index, (why, left, right) in enumerate(conditions, 1):
        board.show(left, right, lead=words(f"({index}) " * (len(conditions) > 1), why))


def fix(board: Board, unknowns: Sequence[Name], conditions: Sequence[Condition]) -> None:
    """In the current step, after `state`. If no unknown stands alone, one is put in terms of earlier ones."""
    waiting, solved = {n: left - right for n, (_, left, right) in enumerate(conditions, 1)}, list[Name]()
    while waiting:
        names = {index: expand(zero).names for index, zero in waiting.items()}
        held = {index: [name for name in unknowns if name in names[index]] for index in waiting}
        if not all(held.values()):
            raise Unfit("The supports do not fix the curve.")
        alone = (index for index in held if len(held[index]) == 1)
        index = next(alone, min(held, key=lambda each: unknowns.index(held[each][-1])))
        lead = words(f"From ({index})") if len(conditions) > 1 else ()
        solved.append(_isolate(board, held[index][-1], waiting.pop(index), lead))
    lettered = [name for name in solved if name.value and set(names_in(name.value)) & set(unknowns)]
    if lettered:
        board.say("Now work back.")
    for name in reversed(lettered):
        board.find(name, name.value)


def _isolate(board: Board, unknown: Name, zero: Term, lead: Words) -> Name:
    """Constants that are known by now keep their letters, and are then put in."""
    known = [name for name in names_in(zero) if name.value and name.kind is None and expand(name)]
    hidden = any(name.value and unknown in expand(name).names for name in known)
    row = expand(zero, {} if hidden else {name: name for name in known})
    if all(float(value) < 0 for value in row.coefficient(unknown).parts.values()):
        row = -row
    factor, rest = row.coefficient(unknown), -row.coefficient(unknown, 0)
    if hidden:
        lead = words(lead, ", with ", in_a_list(known), " put in")
    if not factor - 1 or not rest:
        return board.find(unknown, rest.term(), lead=lead)
    board.show(factor.term() * unknown, rest.term(), lead=lead)
    return board.find(
        unknown, rest.term() / factor.term() if rest.names & set(known) else (rest / factor).term()
    )
