"""The end moments that statics gives at once: those of overhangs, and of ends that are free to turn."""

from solutions.board import in_a_list
from solutions.maths import ZERO, total
from solutions.solving import solve_one
from solutions.spans.skeleton import Skeleton
from solutions.statics import Case, MomentSum, written


def find_known_moments(skeleton: Skeleton) -> None:
    """With no overhang and no couple on a pin, the ends that are free to turn get their zero unwritten."""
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
    loaded = [
        end
        for end in skeleton.released
        if not end.hinged and (skeleton.hanging_at(end.near) or skeleton.couple(end.near) is not ZERO)
    ]
    if loaded:
        board.step(
            "Moments at the end supports",
            "Only one span resists turning at ",
            in_a_list(end.near for end in loaded),
            ", so its end takes whatever moment is applied to that joint.",
        )
    for end in skeleton.released:
        if end in loaded:
            hanging = total(-other.moment for other in skeleton.hanging_at(end.near))
            board.find(end.moment, skeleton.couple(end.near) + hanging)
        else:
            board.settle(end.moment, ZERO)
