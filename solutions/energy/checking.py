"""Checking a sum of work by another route."""

from collections.abc import Sequence
from fractions import Fraction

from solutions.board import Board, words
from solutions.energy.forces import Forces, derivative, segments_in
from solutions.energy.members import Bar, Member, Settlement, Share, times
from solutions.energy.segments import Segment
from solutions.energy.work import Pair, lead, shares, tabulate_bars
from solutions.errors import Unfit
from solutions.maths import HALF, Expansion, Label, Name, Number, Term, X, expand, filled, total, worked
from solutions.maths.terms import Sum

# The weights of evenly spaced ordinates. Simpson's are exact to the third power, and Boole's to the fifth.
_SIMPSON, _BOOLE = (1, 4, 1), (7, 32, 12, 32, 7)
_RULES = {_SIMPSON: ("Simpson", "the ends and the middle"), _BOOLE: ("Boole", "the ends and quarter points")}


def recompute(board: Board, members: Sequence[Member], pair: Pair, expected: Term) -> None:
    """Show that the work comes to what is `expected`. A straight segment's is taken from ordinates alone."""
    real, virtual = pair
    found = shares(members, pair)
    straight = [segment for segment in segments_in(found) if not segment.run.curved]
    rule = _BOOLE if any((real[each] * virtual[each]).degree() > 3 for each in straight) else _SIMPSON
    if straight:
        name, places = _RULES[rule]
        both = words(real.label("M"), " and ", virtual.label("M"))
        board.say(f"{name}’s rule is exact here. It takes ", both, f" at {places} of each segment.")
    tabulate_bars(board, members, [pair])
    found |= {segment: _by_rule(segment, pair, rule) for segment in straight}
    _verify([share.value for share in found.values()], expected)
    bars = [found.pop(member).value for member in list(found) if isinstance(member, Bar)]
    for member, share in found.items():
        board.show(share.written[0], share.value.term(), lead=lead(member))
    values = [share.value.term() for share in found.values()] + [sum(bars, Expansion()).term()]
    board.show(total(values), expected, lead="In all", note="✓")


def by_chord(board: Board, members: Sequence[Member], forces: Forces, letter: Name, step: Term) -> None:
    """Show that the strain energy has the slope that its derivative gave, a `step` to either side."""
    members = [member for member in members if not isinstance(member, Settlement)]
    slopes = forces.differentiated(letter)
    members = [member for member in members if slopes[member]]
    slope = worked(total(share.value.term() for share in shares(members, (forces, slopes)).values()))
    board.say(
        Label("U"), " is a parabola in ", letter, ", so its slope is that of a chord between two values "
        "equally far to either side. Only what the load strains need be counted."
    )  # fmt: skip
    ends, energies = [worked(letter - step), worked(letter + step)], []
    for index, end in enumerate(ends, 1):
        loaded = Forces({member: forces.values[member].at({letter: end}) for member in members})
        twice = shares(members, (loaded, loaded)).values()
        energy, written = Name("U", str(index)), total(share.written[0] for share in twice)
        board.settle(energy, sum((share.value for share in twice), Expansion()) / 2)
        board.show(energy, HALF * written, worked(energy), lead=words("With ", letter, " = ", end))
        energies.append(energy)
    chord = (energies[1] - energies[0]) / worked(2 * step)
    _verify([expand(chord)], slope)
    board.show(derivative("U", letter), chord, filled(chord), slope, note="✓")


def _by_rule(segment: Segment, pair: Pair, rule: Sequence[int]) -> Share:
    length, terms = segment.high - segment.low, []
    for index, weight in enumerate(rule):
        at = {X: Expansion.of(length) * Fraction(index, len(rule) - 1) + segment.low}
        real, virtual = (forces[segment].at(at) for forces in pair)
        terms.append(weight * times(real, virtual) if real and virtual else Number(0))
    written = worked(length) / (sum(rule) * segment.stiffness) * Sum(tuple(terms))
    return Share((written,), expand(written))


def _verify(values: Sequence[Expansion], expected: Term) -> None:
    numbers = [float(each.number) for each in (*values, -expand(expected))]
    if abs(sum(numbers)) > 1e-6 * max(map(abs, numbers)) + 1e-9:
        raise Unfit("Its result does not pass its own check.")
