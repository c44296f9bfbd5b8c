"""The moments that the supports' movements cause while the joints are locked."""

from problems.parts import Sense
from problems.units import Kind
from solutions.board import words
from solutions.maths import ZERO, Label, Name, Term, total, worked
from solutions.spans.factors import is_clamped
from solutions.spans.loads import length_letter
from solutions.spans.span import Span
from solutions.spans.sway import Sway


def find_settlement_moments(sway: Sway) -> dict[Span, Name]:
    """At both ends of each span that a movement bends."""
    board, found = sway.skeleton.board, dict[Span, Name]()
    for span in sway.skeleton.spans:
        offset, turns = worked(sway.offset(span)), {end: _turn(sway, end) for end in (span, span.back)}
        if all(each is ZERO for each in (offset, *turns.values())):
            continue
        if not found:
            board.step(
                "Fixed-end moments of the settlement", "A support that moves bends the locked spans too."
            )
        shift = ZERO if offset is ZERO else Label("Δ")
        letters = {end: turn if turn is ZERO else Label("φ", end.near) for end, turn in turns.items()}
        said = [
            words(letters[end], " = ", board.amount(turn, Kind.ROTATION), " clockwise")
            for end, turn in turns.items()
            if turn is not ZERO
        ]
        if offset is not ZERO:
            moved = board.amount(offset, Kind.DISPLACEMENT)
            said.append(
                words(
                    "one end moves across it by ",
                    shift,
                    " = ",
                    moved,
                    ", positive if that turns it clockwise",
                )
            )
        board.say(f"Span {span.name}: ", words(*(each for item in said for each in ("; ", item)))[1:], ".")
        for end in turns:
            name = Name("FEM", f"{end.name},s", Kind.MOMENT, Sense.CLOCKWISE)
            formula = _locked(Label("EI"), length_letter(span), shift, letters[end], letters[end.back])
            numbers = _locked(span.rigidity, span.length, offset, turns[end], turns[end.back])
            found[end] = board.find(name, formula, numbers, note="")
    return found


def _turn(sway: Sway, end: Span) -> Term:
    clamped = is_clamped(end.board, end.near) and not end.hinged
    return sway.skeleton.imposed_turn(end.near) if clamped else ZERO


def _locked(EI: Term, L: Term, offset: Term, near: Term, far: Term) -> Term:
    return total([4 * EI * near / L, 2 * EI * far / L, -(6 * EI * offset / L**2)])
