"""Stiffnesses and distribution factors."""

from collections.abc import Iterable

from analysis.spans import Spans
from problems.quantities import DistributionFactor
from problems.units import Kind
from solutions.board import Board, words
from solutions.maths import ONE, ZERO, Label, Name, Number, Term, total
from solutions.spans.loads import length_letter
from solutions.spans.span import Span


def spans_at(board: Board, node: str) -> list[Span]:
    """Every member that leaves a joint, as far as the next one."""
    spans = Spans(board.layout)
    return [Span(board, spans.starting(end).nodes) for end in board.layout.ends_at(node)]


def resisting(board: Board, node: str) -> list[Span]:
    """The spans that bend when the joint turns."""
    spans = Spans(board.layout)
    return [span for span in spans_at(board, node) if not span.hinged and not spans.overhangs(span.run)]


def is_clamped(board: Board, node: str) -> bool:
    support = board.structure.support_at(node)
    return support is not None and support.kind in ("fixed", "guide")


def starts_on_a_pin(span: Span) -> bool:
    """Whether it alone resists the turning of its near end, which rests on a support."""
    support = span.board.structure.support_at(span.near)
    alone = [other.end for other in resisting(span.board, span.near)] == [span.end]
    return support is not None and not support.holds_rotation and alone


def factor(span: Span, modified: bool) -> Name:
    """It has a value once `find_factors` has taken its joint."""
    return span.board.kept(("DF", span, modified), lambda: Name("DF", span.name, Kind.RATIO))


def asked_factors(board: Board) -> list[tuple[Span, bool]]:
    """Those that are still to be answered, each with whether it is modified."""
    asked = (part.quantity for part in board.pending())
    return [
        (Span(board, board.layout.run(*each.run).nodes), each.modified)
        for each in asked
        if isinstance(each, DistributionFactor)
    ]


def find_factors(board: Board, joints: Iterable[str], modified: bool) -> None:
    """Of every member at these joints, in one step."""
    joints = [node for node in dict.fromkeys(joints) if not factor(spans_at(board, node)[0], modified).value]
    if not joints:
        return
    if any(len(resisting(board, node)) > 1 and not is_clamped(board, node) for node in joints):
        board.step(
            "Stiffnesses and distribution factors",
            "A span's stiffness ",
            Label("K"),
            " is the moment that turns its end through one radian. The spans at a joint turn together, so "
            "they share a moment in proportion to their stiffnesses.",
        )
    else:
        board.step("Distribution factors", "A factor is the share of a moment at a joint that an end takes.")
    for node in joints:
        _at_joint(board, node, modified)


def _at_joint(board: Board, node: str, modified: bool) -> None:
    members, support = spans_at(board, node), board.structure.support_at(node)
    sharing = [] if is_clamped(board, node) else resisting(board, node)
    spring = [Number(support.springs["kr"])] if support and "kr" in support.springs else []
    if len(sharing) == 1 and not spring:
        why = f"only {sharing[0].name} resists turning at {node}"
        board.find(factor(sharing[0], modified), ONE, note=why)
    elif sharing:
        board.say(f"At {node}" + ", where the spring takes a share too" * len(spring) + ":")
        stiffnesses = [_stiffness(span, modified) for span in sharing]
        for span, stiffness in zip(sharing, stiffnesses, strict=True):
            board.find(factor(span, modified), stiffness / total([*stiffnesses, *spring]))
    for span in members:
        if span not in sharing:
            idle = "a hinged end takes no moment" if span.hinged else "an overhang does not resist turning"
            why = f"the support at {node} takes all the moment" if is_clamped(board, node) else idle
            board.find(factor(span, modified), ZERO, note=why)


def _stiffness(span: Span, modified: bool) -> Name:
    free = span.back.hinged or (modified and starts_on_a_pin(span.back))
    count = 3 if free else 4
    formula: Term = count * Label("EI") / length_letter(span)
    note = words(f"{span.far} is free to turn" if free else f"with {span.far} held")
    return span.board.find(
        Name("K", span.name, Kind.MOMENT), formula, count * span.rigidity / span.length, note=note
    )
