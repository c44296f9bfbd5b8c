"""What the questions ask of influence lines, and which of them a hand method must refuse."""

from collections.abc import Iterator

from analysis.runs import Run
from analysis.structure import DistributedLoad, Linear, Load, PointForce
from problems.parts import Part
from problems.quantities import Function, Influence, Moving, MovingExtreme, MovingWhere, Ordinate, Quantity
from solutions.board import Board
from solutions.errors import Unfit
from solutions.methods.influence.standing import downward
from solutions.needs import subject

SIGNS = {"max": (1,), "min": (-1,), "absmax": (1, -1)}


def asked_of(part: Part) -> Influence | Moving:
    asked = subject(part)
    asked = asked.moving if isinstance(asked, MovingExtreme | MovingWhere) else asked
    assert isinstance(asked, Influence | Moving)
    return asked


def signs_of(part: Part) -> tuple[int, ...]:
    assert isinstance(part.quantity, MovingExtreme | MovingWhere)
    return SIGNS[part.quantity.which]


def deck_of(board: Board, part: Part) -> Run:
    return board.layout.run(*asked_of(part).run)


def numbers_of(board: Board, part: Part) -> list[Quantity]:
    """Those whose influence lines it takes."""
    asked = asked_of(part)
    if isinstance(asked, Moving) and (curve := asked.over_sections(board.variant)):
        return [each for sign in signs_of(part) for each in critical_sections(board, curve, sign)]
    return [asked.of]


def sags(board: Board, curve: Function, sign: int) -> bool:
    """Whether that extreme is the greatest sagging moment of a span."""
    heading = curve.line(board.variant).trace(0)[1].real
    return curve.name == "M" and sign * curve.sign * heading > 0 and len(board.structure.supports) > 1


def critical_sections(board: Board, curve: Function, sign: int) -> list[Ordinate]:
    """Between supports, downward loads make V fall and bend M one way, so these are the worst."""
    run = curve.line(board.variant)
    if sags(board, curve, sign):
        return []
    held = [
        node for node in run.nodes if board.structure.support_at(node) or node in run.nodes[:: len(run.steps)]
    ]
    if curve.name == "V":
        after = sign * run.trace(0)[1].real > 0
        sections = [Ordinate(curve, node, "after" if after else "before") for node in held]
        sections = sections[:-1] if after else sections[1:]
    else:
        sections = [each for node in held for each in _sides(board, curve, run, node)]
    busy = [each for each in sections if not _is_idle(board, each)]
    if curve.name == "M" and sign * curve.sign * run.trace(0)[1].real > 0:  # a cantilever never sags
        return sections
    return busy if any(board.structure.support_at(str(each.place)) for each in busy) else sections


def vet_envelope(board: Board, part: Part, curve: Function) -> None:
    structure, asked = board.structure, asked_of(part)
    assert isinstance(asked, Moving)
    train, run = board.variant.train(asked.train), curve.line(board.variant)
    if structure.kind != "beam" or structure.arcs or curve.name not in "VM":
        raise Unfit(
            "By hand, the worst section is found only for the shear or the moment of a straight beam."
        )
    sizes = [*train.loads, *([] if train.uniform is None else [train.uniform])]
    if any(float(size) <= 0 for size in sizes) or not all(map(_presses_down, structure.loads)):
        raise Unfit("The rules for the worst section hold only where every load points down.")
    if any(sags(board, curve, sign) for sign in signs_of(part)):
        held = {support.node for support in structure.supports if not support.holds_rotation}
        simple = len(held) == len(structure.supports) == 2 and held <= set(run.nodes) and train.loads
        if not simple or len(deck_of(board, part).steps) < len(board.layout.links):
            raise Unfit(
                "The rule for the absolute maximum moment needs wheels that cross a beam on two supports."
            )


def _sides(board: Board, curve: Function, run: Run, node: str) -> Iterator[Ordinate]:
    support = board.structure.support_at(node)
    if support and support.holds_rotation and node in run.nodes[1:-1]:
        yield from (Ordinate(curve, node, "before"), Ordinate(curve, node, "after"))
    else:
        yield Ordinate(curve, node)


def _is_idle(board: Board, section: Ordinate) -> bool:
    """At an end of the beam that nothing holds in that way, so that a support always does worse."""
    assert isinstance(section.place, str)
    assert isinstance(section.curve, Function)
    support = board.structure.support_at(section.place)
    holds = support and (section.curve.name == "V" or support.holds_rotation)
    return len(board.layout.ends_at(section.place)) == 1 and not holds


def _presses_down(load: Load) -> bool:
    if isinstance(load, DistributedLoad) and isinstance(q := load.intensity, Linear):
        return bool(downward(load)) and all(downward(load) * float(each) >= 0 for each in (q.start, q.end))
    return isinstance(load, PointForce) and downward(load) * float(load.force) > 0
