"""Reactions, their components and their resultants."""

from problems.parts import Part
from problems.quantities import Reaction
from solutions.board import Board
from solutions.maths import ZERO, Call, Name, Term, total
from solutions.statics import SUM_X, SUM_Y, Case, Way, find


def answer(board: Board) -> None:
    case, parts = Case.own(board), board.pending(Reaction)
    terms = [in_unknowns(case, part.quantity) for part in parts]  # type: ignore[arg-type]
    find(case, case.missing(*terms))
    derived = [(part, term) for part, term in zip(parts, terms, strict=True) if not isinstance(term, Name)]
    if derived:
        board.step(
            "The reactions as they are asked", "A support gives force only along the lines that it holds."
        )
    for part, term in zip(parts, terms, strict=True):
        board.answer(part, term if isinstance(term, Name) else board.find(name_of(board, part), term))


def asked_reactions(board: Board) -> list[Name]:
    """The forces that the pending parts' reactions are made of, and that are still to be found."""
    case, asked = Case.own(board), (part.quantity for part in board.pending())
    return case.missing(*(in_unknowns(case, each) for each in asked if isinstance(each, Reaction)))


def name_of(board: Board, part: Part) -> Name:
    """A part's own symbol, as the course writes it."""
    quantity, symbol = part.quantity, part.symbol
    if isinstance(quantity, Reaction) and quantity.component in ("Rx", "Ry"):
        symbol = board.conventions.reaction(quantity.node, quantity.component[1])
    assert symbol
    letter = f"|{symbol.letter}|" if symbol.bars else symbol.letter
    return Name(letter, symbol.subscript, part.kind, part.sense)


def in_unknowns(case: Case, reaction: Reaction) -> Term:
    held = case.unknowns.reactions(reaction.node)
    support = case.structure.support_at(reaction.node)
    assert support
    if reaction.component == "Rm":
        return held["Rm"].size if "Rm" in held else ZERO
    if reaction.component != "R":
        return (SUM_X if reaction.component == "Rx" else SUM_Y).of(held.values())
    if support.directed:
        first = next(iter(held.values()))
        assert first.way
        return first.way.on(Way.of(support.direction)) * first.size
    return Call("sqrt", total(action.size**2 for action in held.values() if action.way))
