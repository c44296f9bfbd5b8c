"""The slopes and deflections that a problem asks for, as places on its beam."""

from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.scalars import Scalar
from problems.parts import Part
from problems.quantities import Function, NodeDisplacement, Ordinate
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board, words
from solutions.elastic.beam import DEFLECTION, SLOPE, Beam, Hold
from solutions.maths import Name, Term, expand
from solutions.needs import is_movement, subject
from solutions.senses import sense_words
from solutions.statics import find
from solutions.steps import Words


class Spot(NamedTuple):
    """A part that asks for one value. `side` is along the beam's x."""

    part: Part
    order: int
    x: Scalar
    side: Side


def motion_of(part: Part) -> str:
    asked = subject(part)
    assert isinstance(asked, NodeDisplacement | Function)
    return asked.motion if isinstance(asked, NodeDisplacement) else asked.name


def order_of(part: Part) -> int:
    return SLOPE if motion_of(part) == "rz" else DEFLECTION


def as_asked(board: Board) -> Beam:
    """With x running the way that the questions have it, or else to the right."""
    parts = sorted(board.variant.parts, key=lambda part: (not is_movement(part), _is_single(part)))
    beam = Beam(board)
    for part in parts if board.structure.kind == "beam" else ():
        if isinstance(asked := subject(part), Function) and (is_movement(part) or not _is_single(part)):
            return beam if beam.way_of(asked.line(board.variant)) > 0 else beam.reversed
    return beam


def spots(beam: Beam) -> list[Spot]:
    """Those that are not answered yet."""
    return [_spot(beam, part) for part in beam.board.pending() if is_movement(part) and _is_single(part)]


def along_the_beam(board: Board) -> list[Part]:
    """The parts that ask for a movement as a function, or for its extremes or zeros."""
    return [part for part in board.pending() if is_movement(part) and not _is_single(part)]


def hold_on(beam: Beam, spot: Spot) -> Hold | None:
    hinged = spot.order == SLOPE and any(beam.same(spot.x, hinge) for hinge in beam.hinges)
    here = (hold for hold in beam.holds if hold.order == spot.order and beam.same(hold.x, spot.x))
    return next((hold for hold in here if not hinged or hold.side == spot.side), None)


def answer_at_supports(beam: Beam) -> None:
    held = [(spot.part, hold) for spot in spots(beam) if (hold := hold_on(beam, spot))]
    if not held:
        return
    board = beam.board
    find(beam.case, [hold.reaction for _, hold in held if hold.springy])
    springs = " A spring gives way by its reaction over its stiffness." * any(h.springy for _, h in held)
    board.step("Movements at the supports", "These are set by the supports themselves.", springs)
    for part, hold in held:
        find_asked(board, part, name_of(board, part), hold.value)


def find_asked(board: Board, part: Part, name: Name, value: Term, lead: Words = ()) -> None:
    board.answer(part, board.find(name, value, lead=lead, note=note_on(board, name, value)))


def note_on(board: Board, name: Name, value: Term) -> Words:
    """Its sense, and its size in the questions' unit where that is another."""
    sense = sense_words(name.sense, found := expand(value))
    unit = next((part.unit for part in board.variant.parts if part.kind is name.kind), None)
    per = board.variant.units.per(unit) if unit else 1
    if not unit or per == 1 or not found or found.names or not board.unit(Kind.LENGTH):
        return words(sense) if sense else ()
    return words(abs(found.number) / per, f" {unit.name} {sense}")


def _is_single(part: Part) -> bool:
    return isinstance(part.quantity, NodeDisplacement | Ordinate)


def _spot(beam: Beam, part: Part) -> Spot:
    asked, variant = part.quantity, beam.board.variant
    if isinstance(asked, NodeDisplacement):
        side = [*beam.rigid_sides(asked.node), "before"][0]
        return Spot(part, order_of(part), beam.run.distance_to(asked.node), side)
    assert isinstance(asked, Ordinate)
    run, distance = asked.curve.line(variant), asked.distance(variant)
    onward = beam.same(distance, 0) or (asked.side == "after" and beam.before(distance, run.length))
    way = beam.way_of(run)
    x = beam.run.distance_to(run.nodes[0]) + way * distance
    return Spot(part, order_of(part), x, "after" if onward == (way > 0) else "before")
