"""What acts on a member's end: fixed-end moments, distribution factors, end moments and hinge forces."""

from problems.parts import Part
from problems.quantities import DistributionFactor, EndForce, EndMoment, FixedEndMoment
from solutions.asked.reactions import name_of
from solutions.board import Board
from solutions.maths import ZERO, Name, Term, signed, total
from solutions.spans.factors import asked_factors, factor, find_factors, resisting
from solutions.spans.fixed_ends import asked_spans, find_fixed_end_moments, fixed_end_moment, is_tabulated
from solutions.spans.span import Span
from solutions.statics import SUM_X, SUM_Y, Case, find


def answer(board: Board) -> None:
    _fixed_end_moments(board)
    _factors(board)
    _forces(board)


def _fixed_end_moments(board: Board) -> None:
    asked = zip(board.pending(FixedEndMoment), asked_spans(board), strict=True)
    spans = {part.key: (part, span) for part, span in asked if is_tabulated(span)}
    find_fixed_end_moments(board, (span for _, span in spans.values()))
    for part, span in spans.values():
        board.answer(part, fixed_end_moment(span))


def _factors(board: Board) -> None:
    asked = [
        (part, span, modified)
        for part, (span, modified) in zip(
            board.pending(DistributionFactor), asked_factors(board), strict=True
        )
        if all(each.prismatic for each in resisting(board, span.near))
    ]
    for rule in (False, True):
        find_factors(board, (span.near for _, span, modified in asked if modified == rule), rule)
    for part, span, modified in asked:
        board.answer(part, factor(span, modified))


def _forces(board: Board) -> None:
    if not (parts := board.pending(EndForce | EndMoment)):
        return
    case = Case.own(board)
    terms = [_in_unknowns(case, part) for part in parts]
    find(case, case.missing(*terms))
    if not all(isinstance(term, Name) for term in terms):
        board.step("The members' ends as they are asked")
    for part, term in zip(parts, terms, strict=True):
        if isinstance(term, Name):
            board.answer(part, term)
        else:
            board.say(_why(board, part))
            board.answer(part, board.find(name_of(board, part), term))


def _span(board: Board, part: Part) -> Span:
    assert isinstance(part.quantity, EndForce | EndMoment)
    return Span(board, board.layout.run(*part.quantity.run).nodes)


def _in_unknowns(case: Case, part: Part) -> Term:
    span = _span(case.board, part)
    if isinstance(part.quantity, EndForce):
        case.end(span.end)
        return (SUM_X if part.quantity.axis == "x" else SUM_Y).of(case.unknowns.on_end(span.end).values())
    applied = (signed(-couple.moment) for couple in span.end_couples)
    return total([ZERO if span.hinged else span.moment, *applied])


def _why(board: Board, part: Part) -> str:
    span = _span(board, part)
    if isinstance(part.quantity, EndForce):
        return f"Resolve the force on the end {span.near} of {span.name} along {part.quantity.axis}."
    if span.end_couples:
        return f"The couple that is applied to the end {span.near} of {span.name} counts in its moment."
    return f"The hinge at {span.near} passes no moment to {span.name}."
