"""The table of answers with which a solution closes."""

from problems.parts import Form, Part
from solutions.asked.reactions import name_of
from solutions.board import Board, in_a_list, words
from solutions.curves.curve import bounds, shape_of
from solutions.maths import X, expand, summands, worked
from solutions.senses import sense_words
from solutions.steps import Amount, Answer, Piece, Words


def list_answers(board: Board) -> None:
    board.step("Answers")
    rows = [row for part in board.variant.parts for row in _rows(board, part, board.answers[part.key])]
    board.table(["Asked", "Answer", "Step"], rows)


def _rows(board: Board, part: Part, answer: Answer) -> list[tuple[str, Words, str]]:
    first, *others = _cells(board, part, answer)
    return [(part.description, first, str(answer.step + 1)), *(("", cell, "") for cell in others)]


def _cells(board: Board, part: Part, answer: Answer) -> list[Words]:
    value = answer.value
    if part.form is Form.FUNCTION and value and isinstance(value[0], Piece):
        shown = _drawn if part.given_as == "diagram" else _piece
        return [
            words(shown(board, part, piece), " for ", bounds(board, piece.start, piece.end))
            for piece in value
        ]
    if part.form is Form.PLACES:
        return [in_a_list(_amount(board, part, place) for place in value) if value else words("none")]
    if part.form not in (Form.NUMBER, Form.PLACE):
        return [words(value)]
    sense = sense_words(part.sense, expand(value))
    return [words(name_of(board, part), " = ", _amount(board, part, value), f" ({sense})" * bool(sense))]


def _amount(board: Board, part: Part, value: object) -> Amount:
    """In the unit of the part's field."""
    per = board.variant.units.per(part.unit)
    shown = worked(value if per == 1 else expand(value) / per)
    return Amount(shown, part.unit.name if board.unit(part.kind, shown) else "")


def _piece(board: Board, part: Part, piece: Piece) -> Words:
    per = board.variant.units.per(part.unit)
    formula = worked(piece.function if per == 1 else piece.function / per)
    unit = board.unit(part.kind) and not part.over and part.unit.name
    if unit and len(summands(formula)) > 1:
        return words("(", formula, f") {unit}")
    return words(Amount(formula, unit or ""))


def _drawn(board: Board, part: Part, piece: Piece) -> Words:
    """Its values at both ends and its shape, and for a curve its formula."""
    first, last = (_amount(board, part, piece.function.at({X: end})) for end in piece[:2])
    if not piece.function.degree():
        return (first,)
    formula = words(", ", _piece(board, part, piece), ",") if piece.function.degree() > 1 else ()
    return words(shape_of(piece.function), formula, " from ", first, " to ", last, ",")
