"""Fixed-end moments, from the table of formulas."""

from collections.abc import Iterable

from problems.parts import Sense
from problems.quantities import FixedEndMoment
from problems.units import Kind
from solutions.board import Board, in_a_list
from solutions.maths import ZERO, Name
from solutions.spans.loads import described, from_the_table, length_letter, loads_across
from solutions.spans.span import Span


def fixed_end_moment(span: Span) -> Name:
    """From the loads alone. It has a value once `find_fixed_end_moments` has taken the span."""
    return span.board.kept(("FEM", span), lambda: Name("FEM", span.name, Kind.MOMENT, Sense.CLOCKWISE))


def asked_spans(board: Board) -> list[Span]:
    """Those whose fixed-end moment is still to be answered."""
    runs = (part.quantity.run for part in board.pending() if isinstance(part.quantity, FixedEndMoment))
    return [Span(board, board.layout.run(*run).nodes) for run in runs]


def is_tabulated(span: Span) -> bool:
    """Whether the table gives the fixed-end moment as a question means it."""
    return span.prismatic and not span.end_couples and not span.back.end_couples


def find_fixed_end_moments(board: Board, spans: Iterable[Span]) -> None:
    """At both ends of each, in one step. With no load on any and none asked for, it writes nothing."""
    spans = [
        span for span in dict.fromkeys(span.forward for span in spans) if not fixed_end_moment(span).value
    ]
    bare = [span for span in spans if not loads_across(span)]
    if bare != spans or any(span.forward in spans for span in asked_spans(board)):
        board.step(
            "Fixed-end moments",
            "Clamp both ends of each span, and take the moments that its loads cause there from the table of "
            "standard cases. Clockwise on the member's end is positive.",
        )
        for span in spans:
            if span not in bare:
                _from_loads(span)
        if bare:
            board.say("No load bends ", in_a_list(span.name for span in bare), " between the ends.")
            board.show(*(fixed_end_moment(end) for span in bare for end in (span, span.back)), ZERO)
    for span in bare:
        board.settle(fixed_end_moment(span), ZERO)
        board.settle(fixed_end_moment(span.back), ZERO)


def introduce(span: Span) -> None:
    """Say what the letters in the span's formulas stand for."""
    board, seen = span.board, span.forward
    loads = [("; ", described(seen, load)) for load in loads_across(seen)]
    sloping = ". Only a load's component across the span bends it" * (span.way.oblique and bool(loads))
    board.say(
        f"Span {seen.name}: ",
        length_letter(span),
        " = ",
        board.amount(span.length, Kind.LENGTH),
        loads,
        sloping,
        ".",
    )


def _from_loads(span: Span) -> None:
    introduce(span)
    for end in (span, span.back):
        span.board.find(fixed_end_moment(end), *from_the_table(end, "moments"), note="")
