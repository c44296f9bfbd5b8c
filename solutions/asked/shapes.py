"""The deflected shape, reasoned from the sign of M, the supports and the joints."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import pairwise

from analysis.runs import Run
from analysis.shapes import Outline
from problems.figures.bending import draw_shape
from problems.parts import Part
from problems.quantities.shape import Shape
from problems.quantities.wording import listed, run_name
from solutions.board import Board
from solutions.diagrams.cutting import curves_found, pieces_of
from solutions.elastic.curvatures import bend_words, inflections_on, show_curvatures
from solutions.elastic.sketching import Bend, Movements, Stretch, bends, in_floats, largest
from solutions.maths import Label
from solutions.statics import Case

_M = Label("M")
_MOST_CUT_APART = 1  # members that are cut for this alone, and still get steps and figures of their own
_NOISE = 1e-9


def answer(board: Board) -> None:
    for part in board.pending(Shape):
        assert isinstance(part.quantity, Shape)
        _sketch(board, part, part.quantity.outline(board.variant))


def _sketch(board: Board, part: Part, outline: Outline) -> None:
    case = Case.own(board)
    moments = _moments(case, outline)
    hinges = _hinges(outline)
    moved = Movements(case, moments) if outline.sway_node or (hinges and outline.whole) else None
    kinks = [node for node in hinges if not moved or moved.kinks(outline.ends_at(node))]
    noise = _NOISE * max(map(largest, moments.values()))
    bent = {run: bends(stretches, noise) for run, stretches in moments.items()}
    inflections = [(run, x) for run in bent for x in inflections_on(outline, run, bent[run])]
    show_curvatures(case, outline, bent, inflections)
    found = board.now
    board.step("The deflected shape", "Join these curves up. ", " ".join(_constraints(outline)))
    swaying = (
        _sway_words(outline.sway_node, moved.sway(outline.sway_node)) if moved and outline.sway_node else ""
    )
    if swaying:
        board.say(f"Drawn from the supports in this way, the members meet only if {swaying}.")
    summary = _summary(outline, bent, kinks, swaying)
    board.picture(partial(draw_shape, board.variant, inflections, summary), "The deflected shape")
    board.answer(part, summary, found)


def _moments(case: Case, outline: Outline) -> dict[Run, list[Stretch]]:
    """Along each line, in pieces if the board already has them, and in the direction in which it has them."""
    board, hand = case.board, 1 if case.structure.kind == "beam" else case.variant.scope.hand
    chosen, left = dict[Run, int](), set(outline.links)
    for run, name, sign in sorted(curves_found(case), key=lambda key: -len(key[0].steps)):
        if name == "M" and left.issuperset(links := dict(run.steps)):
            chosen[run] = sign
            left.difference_update(links)
    order = [link for line in outline.lines for link, _ in line.steps]
    new = [case.layout.run(*ends) for line in outline.lines for ends in _stretches_on(line, left)]
    if len(new) > _MOST_CUT_APART:
        board.step("The bending moments", "The shape follows from ", _M, ", so write it for each member.")
        with board.in_this_step():
            for run in new:
                board.say(f"Member {run_name(run)}:")
                pieces_of(case, run, "M", hand)
    chosen |= dict.fromkeys(new, hand)
    runs = sorted(chosen, key=lambda run: order.index(run.steps[0][0]))
    return {run: in_floats(pieces_of(case, run, "M", chosen[run]), chosen[run]) for run in runs}


def _stretches_on(line: Run, links: set[int]) -> list[tuple[str, str]]:
    found: list[tuple[str, str]] = []
    for (link, _), (start, end) in zip(line.steps, pairwise(line.nodes), strict=True):
        if link in links:
            found.append((found.pop()[0] if found and found[-1][1] == start else start, end))
    return found


def _hinges(outline: Outline) -> list[str]:
    return [
        node
        for node in outline.nodes
        if len(ends := outline.ends_at(node)) > 1 and any(outline.is_hinged(*end) for end in ends)
    ]


def _constraints(outline: Outline) -> Iterator[str]:
    kinds: dict[str, list[str]] = {}
    for support in (each for each in outline.structure.supports if each.node in outline.nodes):
        if support.move or support.kind == "spring":
            rule = "It moves with its support at {}."
        elif support.kind == "fixed":
            rule = "At {} it neither moves nor turns."
        elif support.kind == "guide":
            rule = "At {} it slides, but does not turn."
        elif support.kind == "pin" or outline.structure.kind == "beam":
            rule = "At {} it stays on its support, but turns."
        else:
            rule = "At {} it turns, and may roll along its support."
        kinds.setdefault(rule, []).append(support.node.lstrip("_"))
    yield from (rule.format(listed(nodes)) for rule, nodes in kinds.items())
    hinges = _hinges(outline)
    yield f"It can kink only at a hinge: {_listed(hinges)}." if hinges else "With no hinge, it has no kink."
    corners = [
        node
        for node in outline.nodes
        if sum(node in line.nodes for line in outline.lines) > 1
        and sum(not outline.is_hinged(*end) for end in outline.ends_at(node)) > 1
    ]
    if corners:
        yield f"At {_listed(corners)} the members turn together, so the angle between them does not change."


def _listed(nodes: Sequence[str]) -> str:
    return listed([node.lstrip("_") for node in nodes])


def _sway_words(node: str, sway: int) -> str:
    moves = f"moves to the {'right' if sway > 0 else 'left'}" if sway else "does not move sideways"
    return f"{node.lstrip('_')} {moves}"


def _summary(outline: Outline, bent: Mapping[Run, Sequence[Bend]], kinks: list[str], swaying: str) -> str:
    said = []
    for run, along in bent.items():
        curves = (bend_words(outline, run, bend.sign)[1].rstrip(" ⌣⌢") for bend in along)
        said.append(f"{run_name(run)} {', then '.join(curves)}")
    if kinks:
        said.append(f"it kinks at {_listed(kinks)}")
    return "; ".join(filter(None, [*said, swaying])) + "."
