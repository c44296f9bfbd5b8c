"""Which structures and questions influence lines serve by hand."""

from collections.abc import Sequence
from itertools import pairwise

from analysis.influence import MotionEffect, SectionEffect
from problems.figures.diagrams.curves import node_at
from problems.parts import Part
from problems.quantities import Extreme, Moving, Ordinate
from solutions.board import Board
from solutions.errors import Unfit
from solutions.methods.influence.crossing import Crossing
from solutions.methods.influence.questions import asked_of, vet_envelope
from solutions.methods.influence.redundants import chosen
from solutions.methods.influence.shapes import whole_beam
from solutions.methods.influence.standing import reads_off
from solutions.needs import degree, is_moving, is_solved_for


def vet_parts(board: Board, parts: Sequence[Part]) -> None:
    for part in parts:
        asked = asked_of(part)
        if isinstance(asked, Moving) and (curve := asked.over_sections(board.variant)):
            vet_envelope(board, part, curve)
            continue
        effect = asked.of.effect(board.variant)
        if isinstance(effect, MotionEffect) or set(getattr(effect, "weights", "")) - set("NVM"):
            raise Unfit("It finds the influence lines of forces, and not those of movements.")


def vet_crossing(crossing: Crossing) -> None:
    board = crossing.board
    if crossing.deck.run.curved:
        _vet_arc(crossing)
    if degree(board) > 0:
        _vet_redundant(crossing)
    elif board.variant.numeric.model.degree > 0:
        along = (s.letters == "N" or getattr(s.quantity, "component", "") == "Rx" for s in crossing.subjects)
        if any(along):
            raise Unfit("Two supports hold the beam along its length, so statics gives no force that way.")


def _vet_arc(crossing: Crossing) -> None:
    deck, variant = crossing.deck, crossing.board.variant
    if not all(isinstance(part.quantity, Ordinate | Extreme) for part in crossing.parts):
        raise Unfit("On an arc it finds single ordinates, as a length along the arc has no simple formula.")
    across = [float(variant.structure.nodes[node].x * deck.way.x) for node in deck.run.nodes]
    if not deck.way.x or any(a >= b for a, b in pairwise(across)):
        raise Unfit("The arc doubles back, so a horizontal distance does not say where the load is.")
    places = [
        (deck.run, p.quantity.distance(variant)) for p in crossing.parts if isinstance(p.quantity, Ordinate)
    ]
    places += [
        (s.effect.run, s.effect.distance) for s in crossing.subjects if isinstance(s.effect, SectionEffect)
    ]
    if variant.problem.symbols and not all(node_at(*place) or not place[0].curved for place in places):
        raise Unfit("In symbols, a place on an arc must be a node.")


def _vet_redundant(crossing: Crossing) -> None:
    board, deck = crossing.board, crossing.deck
    structure, variant = board.structure, board.variant
    if structure.kind != "beam" or structure.arcs or structure.releases or deck.way.y:
        raise Unfit("Of indeterminate structures, it takes only straight beams.")
    if any(s.springs or s.kind == "guide" or (s.directed and s.direction.x != 0) for s in structure.supports):
        raise Unfit("An indeterminate beam must stand on rigid pins, level rollers and walls.")
    if whole_beam(deck).nodes[0] != deck.run.nodes[0]:
        raise Unfit("On an indeterminate beam, the load must start from one of its ends.")
    if any(is_solved_for(part) and not is_moving(part) for part in variant.parts):
        raise Unfit("The problem also asks about the standing loads of an indeterminate beam.")
    if any(isinstance(asked_of(part), Moving) for part in crossing.parts):
        if variant.problem.symbols:
            raise Unfit("In symbols, the worst position on a curved influence line has no simple formula.")
        plain = all(reads_off(deck, each, load) for each in crossing.subjects for load in structure.loads)
        if not plain or any(support.move for support in structure.supports):
            raise Unfit(
                "The permanent loads of this indeterminate beam cannot be read off its influence lines."
            )
    chosen(board, crossing.subjects)
