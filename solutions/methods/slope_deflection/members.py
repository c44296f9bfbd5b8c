"""The slope-deflection equation of each member's end."""

from problems.parts import Sense
from problems.units import Kind
from solutions.maths import ZERO, Expansion, Label, Name, Term, expand, names_in, total, worked
from solutions.spans.fixed_ends import fixed_end_moment
from solutions.spans.loads import length_letter
from solutions.spans.span import Span
from solutions.spans.sway import Sway


def find_chord_rotations(sway: Sway) -> dict[Span, Term]:
    """Of the spans whose ends move against each other."""
    board, found = sway.skeleton.board, dict[Span, Term]()
    for span in filter(sway.offset, sway.skeleton.spans):
        if not found:
            board.step(
                "Chord rotations",
                "Where one end of a span moves across it against the other, its chord turns through ",
                Label("ψ"),
                ": that movement over the length, positive clockwise.",
            )
        name = Name("ψ", span.name, Kind.ROTATION, Sense.CLOCKWISE)
        board.find(name, found.setdefault(span, sway.offset(span).term() / span.length))
    return found


def collected(sway: Sway, whole: Term | Expansion) -> Term:
    """With the rotations first, then the sways, and then what is known."""
    expansion = Expansion.of(whole)
    terms = [worked(expansion.coefficient(unknown) * unknown) for unknown in sway.unknowns]
    return total([*terms, worked(expansion, dict.fromkeys(sway.unknowns, 0))])


def member_equations(sway: Sway) -> dict[Name, Term]:
    """The end moments that hold an unknown, each in its terms. The others get their values here."""
    skeleton, chords = sway.skeleton, find_chord_rotations(sway)
    board, released = skeleton.board, skeleton.released
    ends = [end for end in skeleton.ends if end not in released]
    if not ends:
        return {}
    board.step("Member equations")
    _state_the_forms(ends, released, bool(chords))
    board.say("With the numbers, and without the terms that are zero:")
    found = {}
    for end in ends:
        chord = chords.get(end.forward, ZERO)
        chord = chord if names_in(chord) else worked(chord)
        near, fixed = worked(skeleton.turn(end.near)), worked(fixed_end_moment(end))
        stiffness = end.rigidity, end.length
        if end.back in released:
            far = worked(fixed_end_moment(end.back)), worked(end.back.moment)
            term = _modified(*stiffness, near, chord, fixed, *far)
        else:
            term = _full(*stiffness, near, worked(skeleton.turn(end.far)), chord, fixed)
        if expand(term).names:
            found[end.moment] = collected(sway, term)
            board.show(end.moment, term, found[end.moment])
        else:
            board.find(end.moment, term)
    return found


def _full(EI: Term, L: Term, near: Term, far: Term, chord: Term, fixed: Term) -> Term:
    return 2 * EI / L * total([2 * near, far, -(3 * chord)]) + fixed


def _modified(
    EI: Term, L: Term, near: Term, chord: Term, fixed: Term, far_fixed: Term, far_moment: Term
) -> Term:
    return 3 * EI / L * (near - chord) + fixed - far_fixed / 2 + far_moment / 2


def _state_the_forms(ends: list[Span], released: list[Span], turned: bool) -> None:
    board = ends[0].board
    stiffness, chord = (Label("EI"), length_letter(ends[0])), Label("ψ") if turned else ZERO
    moment, near, fixed = Label("M", "ij"), Label("φ", "i"), Label("FEM", "ij")
    if any(end.back not in released for end in ends):
        board.say(
            "The moment on the end i of a span ij is its fixed-end moment, and what its ends' movements add:"
        )
        board.show(moment, _full(*stiffness, near, Label("φ", "j"), chord, fixed))
    if pinned := [end.back for end in ends if end.back in released]:
        known = Label("M", "ji") if any(expand(end.moment) for end in pinned) else ZERO
        board.say("Where the far end j of a span ij is free to turn, use the modified equation:")
        board.show(moment, _modified(*stiffness, near, chord, fixed, Label("FEM", "ji"), known))
