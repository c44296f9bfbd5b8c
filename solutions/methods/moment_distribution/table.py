"""The table of a distribution, and the sentences that lead into it."""

import math
from collections.abc import Callable, Mapping

from analysis.scalars import Scalar
from problems.units import Kind
from solutions.board import in_a_list, words
from solutions.maths import HALF, ONE, ZERO, Label, Name, Term, filled, total, worked
from solutions.maths.numerals import Digits
from solutions.methods.moment_distribution.rounds import BALANCE, Distribution, Row, column
from solutions.solving import solve_together
from solutions.spans.span import Span

_FIGURES = 4  # of the largest moment


def distribute(distribution: Distribution, moments: Mapping[Span, Name], case: str = "") -> None:
    """Give the `moments` the sums of their columns. `case` ends the steps' titles."""
    skeleton, board = distribution.skeleton, distribution.skeleton.board
    exact = bool(board.variant.problem.symbols)
    _first_round(distribution, case)
    series = exact and distribution.coupled
    rounds = _summed_at_once(distribution) if series else list(distribution.rounds())
    ends = sorted([*skeleton.ends, *skeleton.overhangs], key=lambda end: (end.near, end.far))
    sums = {end: column([*distribution.opening, *rounds], end) for end in ends}
    rule = _rule(distribution, series) if distribution.loaded else "Balance and carry over as before."
    board.step(f"The distribution{case}", rule)
    if exact:
        _tabulate(distribution, ends, rounds, sums, worked)
    else:
        places = _decimal_places(distribution, sums)
        shown = _visible(rounds, places)
        _tabulate(distribution, ends, shown, sums, lambda value: _rounded(value, places))
        stop = "It stops when what is left to pass on is too small to print. " * (len(shown) < len(rounds))
        reading = (
            f"Moments are in {board.unit(Kind.MOMENT)}. {stop}More figures are carried than are printed, "
            "so a column may miss its sum in the last place. "
        )
        board.say(reading * distribution.loaded, "The sums are the end moments:")
    for end in filter(moments.__contains__, ends):
        (board.settle if exact else board.find)(moments[end], sums[end])


def _first_round(distribution: Distribution, case: str) -> None:
    """Where the first entries come from."""
    skeleton, board = distribution.skeleton, distribution.skeleton.board
    release = next((each for each in distribution.opening if each.title == "Release"), None)
    if release:
        board.step(
            f"Release the ends that are free to turn{case}",
            "Add what brings each from its locked moment to the moment that it really has. Half of that is "
            "carried over to the span's other end, if that is held.",
        )
        for end, moment in release.moments.items():
            real = distribution.real_moment(end)
            change = worked(real) - worked(real - moment)
            over = words("so ", board.amount(moment / 2, Kind.MOMENT), f" goes to {end.back.name}")
            board.show(
                Label("ΔM", end.name),
                change,
                worked(moment),
                kind=Kind.MOMENT,
                note=over * (end.back not in skeleton.released),
            )
    if skeleton.joints:
        couples = any(distribution.couple(node) is not ZERO for node in skeleton.joints)
        board.step(
            f"Unbalanced moments{case}",
            "While a joint is locked, the moments on its members' ends do not balance. Add them up"
            + ", and take away the clockwise couple that is applied to the joint" * couples
            + ".",
        )
    for node in skeleton.joints:
        excess = distribution.excess(node)
        board.show(Label("U", node), excess, worked(excess), kind=Kind.MOMENT)


def _summed_at_once(distribution: Distribution) -> list[Row]:
    """The rounds as one: the whole moment that each joint is balanced with comes from an equation."""
    skeleton, board = distribution.skeleton, distribution.skeleton.board
    wholes = {node: Name(board.free_letter("X", "Y", "Z"), node, Kind.MOMENT) for node in skeleton.joints}
    board.step(
        "The sum of all the rounds",
        "The rounds never end, and an answer in symbols must be exact. Let ",
        in_a_list(wholes.values()),
        " be all that is ever shared out at each joint. It cancels the unbalanced moment there, and all "
        "that is carried over from the neighbouring joints.",
    )
    equations = []
    for node, whole in wholes.items():
        others = [end.back for end in skeleton.at(node) if end.back in distribution.factors]
        carried = total(HALF * filled(distribution.factors[end]) * wholes[end.near] for end in others)
        equations.append(whole + worked(distribution.excess(node)) + carried)
        board.show(equations[-1], ZERO)
    solve_together(board, list(wholes.values()), equations, show=False)
    balance = distribution.shared(wholes, "All balances")
    return [balance, distribution.carried(balance, "All carry-overs")]


def _rule(distribution: Distribution, series: bool) -> str:
    if not distribution.skeleton.joints:
        return "No other joint can turn, so nothing is left to balance. Add up each column."
    unless = ", unless that is left free to turn" * bool(distribution.skeleton.released)
    shared = "its whole moment" if series else "the opposite of its unbalanced moment"
    again = "What is carried over unbalances a joint again, so repeat. " * (
        distribution.coupled and not series
    )
    return (
        f"To balance a joint, share {shared} among its ends by their factors. Carry half of each share "
        f"over to the span's other end{unless}. {again}Then add up each column."
    )


def _tabulate(
    distribution: Distribution,
    ends: list[Span],
    rounds: list[Row],
    sums: dict[Span, Scalar],
    printed: Callable[[Scalar], Term],
) -> None:
    skeleton, opening = distribution.skeleton, distribution.opening
    factors = [
        worked(distribution.factors.get(end, ONE if end in skeleton.released else ZERO)) for end in ends
    ]
    rows = [*opening, *rounds, Row("Sum", sums)]
    body = [
        [each.title, *(printed(each.moments[end]) if end in each.moments else "" for end in ends)]
        for each in rows
    ]
    ruled = [at for at, each in enumerate(rows, 1) if at == 1 or each.title in (BALANCE, "Release", "Sum")]
    skeleton.board.table(["End", *(end.name for end in ends)], [["DF", *factors], *body], ruled)


def _decimal_places(distribution: Distribution, sums: dict[Span, Scalar]) -> int:
    """One more if the smallest moment needs it. Where that costs rounds, three figures do for it."""
    opening = distribution.opening
    sizes = [abs(float(value)) for value in sums.values() if value]
    sizes = sizes or [abs(float(value)) for each in opening for value in each.moments.values()] or [1]
    largest, smallest = (math.floor(math.log10(pick(sizes))) for pick in (max, min))
    return _FIGURES - 1 - largest + (smallest < largest - distribution.coupled)


def _visible(rounds: list[Row], places: int) -> list[Row]:
    """As far as the last row that has an entry large enough to print."""
    least = 10.0**-places / 2
    showing = [any(abs(float(moment)) >= least for moment in each.moments.values()) for each in rounds]
    return rounds[: max((count for count, shows in enumerate(showing, 1) if shows), default=0)]


def _rounded(value: Scalar, places: int) -> Term:
    size = round(abs(float(value)) * (1 + 1e-12), places)
    digits = Digits(f"{size:.{max(places, 0)}f}") if size else ZERO
    return -digits if float(value) < 0 else digits
