"""The free-body diagrams that a problem asks for, and their equations."""

from collections.abc import Iterator

from problems.parts import Part
from problems.quantities.free_body import FreeBody
from solutions.board import Board, in_a_list, words
from solutions.maths import ZERO
from solutions.statics import SUM_X, SUM_Y, Body, Case, MomentSum, written
from solutions.statics.bodies import node_at
from solutions.steps import Words

_SUPPORTS = {
    "pin": "stops movement both ways but not turning",
    "fixed": "stops movement both ways, and turning",
    "roller": "stops movement in one direction only",
    "link": "can only push or pull along itself",
    "guide": "stops turning, and movement in one direction",
    "spring": "resists the movement that stretches it",
}


def answer(board: Board) -> None:
    for part in board.pending(FreeBody):
        _draw(board, part)


def _draw(board: Board, part: Part) -> None:
    assert isinstance(part.quantity, FreeBody)
    case, piece = Case.own(board), part.quantity.body(board.variant).piece
    body = Body(frozenset(filter(piece.holds, piece.nodes)), piece.links)
    body |= Body(frozenset(_bare_pins(case, body)), frozenset())
    board.step(
        f"Free-body diagram of {body.name(board.layout)}",
        "Keep the loads that act on it, and put a force or a moment in place of each thing that held it.",
    )
    case.draw(body)
    case.asked_in[body] = board.now
    for sentence in _holders(case, body):
        board.say(sentence)
    if part.quantity.equations:
        _write_equations(case, body)
    unknowns = dict.fromkeys(action.size for action in case.unknowns.on(body))
    board.answer(part, words("The loads on it, with ", in_a_list(unknowns)))


def _bare_pins(case: Case, body: Body) -> Iterator[str]:
    """A pin on which nothing else acts may as well be on the body, which then has the other part's names."""
    layout, loaded = case.layout, {getattr(load, "node", "") for load in case.structure.loads}
    for end, on_link in body.boundary(layout):
        node = node_at(layout, end)
        bare = node not in loaded and not case.structure.support_at(node) and len(layout.ends_at(node)) == 2
        if on_link and bare and layout.is_pinned(node) and end not in case.cuts:
            yield node


def _holders(case: Case, body: Body) -> Iterator[Words]:
    for support in case.structure.supports:
        if support.node in body.nodes:
            names = [action.size for action in case.unknowns.reactions(support.node).values()]
            noun = support.kind.replace("fixed", "fixed support")
            yield words(f"The {noun} at {support.node} {_SUPPORTS[support.kind]}: ", in_a_list(names), ".")
    bars = []
    for end, on_link in body.boundary(case.layout):
        names, node = (
            [action.size for action in case.unknowns.on_end(end).values()],
            node_at(case.layout, end),
        )
        if end[0] in case.unknowns.bars:
            bars += names
        elif case.layout.released(*end) == {"moment"}:
            again = "" if on_link else ", opposite to those on the other part"
            yield words(f"The hinge at {node} passes on force but no moment: ", in_a_list(names), again, ".")
        else:
            yield words(
                f"The cut at {node.lstrip('_')} shows what the member carried there: ", in_a_list(names), "."
            )
    if bars:
        yield words("A bar carries force only along itself, drawn as tension: ", in_a_list(bars), ".")


def _write_equations(case: Case, body: Body) -> None:
    nodes, held = case.structure.nodes, list(case.unknowns.on(body))
    centres = (MomentSum(nodes[node], node.lstrip("_")) for node in body.points(case.layout))
    centre = min(centres, key=lambda balance: len(case.missing(balance.of(held))))
    sums = [(balance, written(case, body, balance)) for balance in (SUM_X, SUM_Y, centre)]
    case.board.say("The body’s equations of equilibrium are:")
    for balance, equation in sums:
        if equation is not ZERO:
            case.board.show(equation, ZERO, lead=balance.lead)
