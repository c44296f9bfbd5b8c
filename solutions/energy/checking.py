"""Checking a sum of work by a rule that needs no integration."""

from collections.abc import Sequence
from fractions import Fraction

from solutions.board import Board
from solutions.energy.forces import segments_in
from solutions.energy.members import Bar, Member, Share, times
from solutions.energy.segments import Segment
from solutions.energy.work import Pair, lead, shares, tabulate_bars
from solutions.errors import Unfit
from solutions.maths import Expansion, Number, Term, X, expand, total, worked
from solutions.maths.terms import Sum

# The weights of evenly spaced ordinates. Simpson's are exact to the third power, and Boole's to the fifth.
_SIMPSON, _BOOLE = (1, 4, 1), (7, 32, 12, 32, 7)


def can_recompute(members: Sequence[Member]) -> bool:
    return not any(segment.run.curved for segment in segments_in(members))


def recompute(board: Board, members: Sequence[Member], pair: Pair, expected: Term) -> None:
    """Show in the current step that the work comes to what is `expected`, from ordinates alone."""
    real, virtual = pair
    found = shares(members, pair)
    segments = segments_in(found)
    rule = _BOOLE if any((real[each] * virtual[each]).degree() > 3 for each in segments) else _SIMPSON
    if segments:
        name, places = (
            ("Simpson", "the ends and the middle") if rule is _SIMPSON else ("Boole", "the quarter points")
        )
        both = real.label("M"), " and ", virtual.label("M")
        board.say(
            f"{name}’s rule is exact here, and takes only the values of ", both, f" at {places} of a segment."
        )
    tabulate_bars(board, members, [pair])
    values = []
    for member, share in found.items():
        written, value = _by_rule(member, pair, rule) if isinstance(member, Segment) else share
        if not isinstance(member, Bar):
            board.show(*written, value.term(), lead=lead(member))
        values.append(value.term())
    if _differs(values, expected):
        raise Unfit("Its result does not pass its own check.")
    board.show(total(values), expected, note="✓")


def _by_rule(segment: Segment, pair: Pair, rule: Sequence[int]) -> Share:
    length, terms = segment.high - segment.low, []
    for index, weight in enumerate(rule):
        at = {X: Expansion.of(length) * Fraction(index, len(rule) - 1) + segment.low}
        real, virtual = (forces[segment].at(at) for forces in pair)
        terms.append(weight * times(real, virtual) if real and virtual else Number(0))
    written = worked(length) / (sum(rule) * Sum((segment.stiffness,))) * Sum(tuple(terms))
    return Share((written,), expand(written))


def _differs(values: Sequence[Term], expected: Term) -> bool:
    numbers = [float(expand(each).number) for each in (*values, -expected)]
    return abs(sum(numbers)) > 1e-6 * max(map(abs, numbers)) + 1e-9
