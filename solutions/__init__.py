"""Worked solutions: a variant solved by a hand method, step by step, with no help from the solver."""

from contextlib import suppress

from problems import limits
from problems.errors import located, suggestion
from problems.figures import Conventions
from problems.methods import METHODS
from problems.variant import Variant
from solutions.asked import answer_the_rest
from solutions.board import Board
from solutions.closing import list_answers
from solutions.errors import Unfit
from solutions.giveaways import first_seen
from solutions.methods import Method, method_class
from solutions.steps import WorkedSolution

__all__ = ["Unfit", "WorkedSolution", "explain", "fitting_methods"]

_USUAL = Conventions()


def explain(variant: Variant, method: str | None = None, conventions: Conventions = _USUAL) -> WorkedSolution:
    """By the method that is named here, or else by the file's, or else by the simplest that fits.

    Raises Unfit, with the reason, if that method does not fit, or if none does; and TooSlowError.
    """
    with limits.time_limit(limits.EXPLAINING, "writing the worked solution", variant.problem.name):
        return _explained(variant, method, conventions)


def _explained(variant: Variant, method: str | None, conventions: Conventions) -> WorkedSolution:
    if method:
        if method not in METHODS:
            raise Unfit(f"There is no method called {method}.{suggestion(method, METHODS, 'methods')}")
        try:
            return _worked(variant, method, conventions)
        except Unfit as reason:
            raise Unfit(f"“{METHODS[method]}” does not fit this problem. {reason}") from None
    reasons = []
    for name in fitting_methods(variant):
        try:
            return _worked(variant, name, conventions)
        except Unfit as reason:
            reasons.append(str(reason))
    raise Unfit(" ".join(["No hand method answers all of this problem.", *reasons[:1]]))


def fitting_methods(variant: Variant) -> list[str]:
    """Their names. The first is the one that is used unless the reader picks another."""
    problem, ranks = variant.problem, {}
    with limits.time_limit(limits.EXPLAINING, "choosing a hand method", problem.name):
        for name in METHODS:
            with suppress(Unfit):
                way = _vetted(variant, name, _USUAL)
                ranks[name] = name != problem.file.method, not way.suits(), problem.topic not in way.topics
    return sorted(ranks, key=ranks.__getitem__)


def _vetted(variant: Variant, name: str, conventions: Conventions) -> Method:
    method = method_class(name)(Board(variant, conventions))
    with located(None, variant.problem.name):
        method.vet()
    return method


def _worked(variant: Variant, name: str, conventions: Conventions) -> WorkedSolution:
    method = _vetted(variant, name, conventions)
    board = method.board
    with located(None, variant.problem.name):
        method.open()
        method.work()
        answer_the_rest(board)
        if left := board.pending():
            raise Unfit(f"It does not find this: {left[0].description}.")
        list_answers(board)
        board.step("Check")
        method.check()
    return WorkedSolution(
        name, METHODS[name], tuple(board.steps), board.answers, first_seen(board), conventions
    )
