"""The end moments that statics gives at once: those of overhangs, and of ends that are free to turn."""

from functools import partial

from problems.figures.bodies import Arrow, BodyDrawing, Stub, draw_body
from solutions.board import in_a_list
from solutions.maths import ZERO, total
from solutions.solving import solve_one
from solutions.spans.skeleton import Skeleton
from solutions.spans.span import Span
from solutions.statics import Case, MomentSum, written


def state_free_ends(skeleton: Skeleton) -> None:
    """In the current step: those that are free to turn, with nothing to put a moment on them."""
    if free := [end.moment for end in skeleton.released if not _is_loaded(skeleton, end)]:
        skeleton.board.show(*free, ZERO)
    for moment in free:
        skeleton.board.settle(moment, ZERO)


def find_known_moments(skeleton: Skeleton) -> None:
    """Of the overhangs, and of the ends on pins that an overhang or a couple loads."""
    board, case = skeleton.board, Case.own(skeleton.board)
    for end, body in skeleton.overhangs.items():
        moment = end.moment
        board.step(
            f"The overhang {end.name}",
            f"An overhang is determinate: cut it free at {end.near}, and take moments there.",
        )
        case.draw(body)
        balance = MomentSum(board.structure.nodes[end.near], end.near)
        solve_one(board, moment, written(case, body, balance), lead=balance.lead)
    if loaded := [end for end in skeleton.released if _is_loaded(skeleton, end)]:
        board.step(
            "Moments at the end supports",
            "Only one span resists turning at ",
            in_a_list(end.near for end in loaded),
            ", so its end balances the couple or the overhang there.",
        )
    for end in loaded:
        draw_joint(skeleton, end.near)
        hanging = total(-other.moment for other in skeleton.hanging_at(end.near))
        board.find(end.moment, skeleton.couple(end.near) + hanging)


def draw_joint(skeleton: Skeleton, node: str) -> None:
    """With the moments that its members put on it, which are opposite to their end moments."""
    ends = [*skeleton.at(node), *skeleton.hanging_at(node)]
    stubs = tuple(Stub(*end.end, 0) for end in ends)
    arrows = tuple(Arrow(stub, end.moment.symbol, turn=1) for stub, end in zip(stubs, ends, strict=True))
    caption = f"The end moments on joint {node.lstrip('_')}"
    drawing = BodyDrawing(frozenset({node}), frozenset(), stubs, arrows)
    skeleton.board.picture(partial(draw_body, skeleton.board.variant, drawing, caption), caption)


def _is_loaded(skeleton: Skeleton, end: Span) -> bool:
    return not end.hinged and (bool(skeleton.hanging_at(end.near)) or skeleton.couple(end.near) is not ZERO)
