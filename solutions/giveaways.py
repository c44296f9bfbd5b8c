"""The first step in which an answer can be read, which may be under another name or with another sign."""

from collections.abc import Iterator
from math import isclose

from problems.parts import Form, Part
from problems.quantities import EndForce, EndMoment, Reaction
from solutions import needs
from solutions.board import Board
from solutions.diagrams.resolving import resolved_at
from solutions.maths import EA, EI, Name, Term, expand
from solutions.statics import Case
from solutions.statics.bodies import node_at
from solutions.steps import Equation


def first_seen(board: Board) -> dict[str, int]:
    """For each part's key, the index of that step. A hint withholds the part's marks from there on."""
    return {part.key: min(_steps_showing(board, part)) for part in board.variant.parts}


def _steps_showing(board: Board, part: Part) -> Iterator[int]:
    answer = board.answers[part.key]
    yield board.given_away.get(part.key, answer.step)
    yield answer.step
    if isinstance(answer.value, Name):
        yield board.written_in_letters.get(answer.value, answer.step)
    if part.form is Form.NUMBER and (size := _size(answer.value)):
        others = _movements(board) if needs.is_movement(part) else _forces_there(board, part)
        for name in others:
            if name.step is not None and name.kind is part.kind and isclose(_size(name), size, rel_tol=1e-9):
                yield board.written_in_letters.get(name, name.step)


def _size(value: Term) -> float:
    """Zero for what holds a letter that has no value."""
    whole = expand(value)
    return 0 if whole.names - {EI, EA} else abs(float(whole.number))


def _movements(board: Board) -> Iterator[Name]:
    """The names that the working finds on its way, such as φ, or an offset from a level tangent."""
    asked = {id(answer.value) for answer in board.answers.values()}
    for block in (block for step in board.steps for block in step.blocks):
        if isinstance(block, Equation) and isinstance(name := block.sides[0], Name) and id(name) not in asked:
            yield name


def _forces_there(board: Board, part: Part) -> Iterator[Name]:
    """At a member's end: its own forces, what is resolved there, and a support that holds nothing else."""
    layout, unknowns = board.layout, Case.own(board).unknowns
    for end in _ends(board, part):
        node = node_at(layout, end)
        alone = len(layout.ends_at(node)) == 1
        actions = *unknowns.on_end(end).values(), *(unknowns.reactions(node).values() if alone else ())
        yield from resolved_at(board, node)
        yield from (action.size for action in actions if isinstance(action.size, Name))


def _ends(board: Board, part: Part) -> Iterator[tuple[int, int]]:
    layout, asked = board.layout, part.quantity
    if isinstance(asked, Reaction):
        if len(ends := layout.ends_at(asked.node)) == 1:
            yield from ends
    elif isinstance(asked, EndForce | EndMoment):
        yield layout.end_at(*asked.run)
    elif part.section and asked.under_own_loads:
        run, distance = layout.run(*part.section.run), float(part.section.distance)
        for place, nodes in (0, run.nodes), (float(run.length), run.nodes[::-1]):
            if isclose(distance, place):
                yield layout.end_at(*nodes[:2])
