"""N, V and M at one section, from one cut."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.parts import Part
from problems.quantities import Function, Ordinate
from problems.quantities.wording import place_words, within
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board
from solutions.diagrams.arcs import locate
from solutions.diagrams.checking import Probe, probes
from solutions.diagrams.equations import explain_once, lead_of, signed_force
from solutions.diagrams.resolving import COS, SIN, is_square, show_slope
from solutions.maths import ZERO, Name, expand, worked
from solutions.statics import SUM_X, SUM_Y, Action, Case, Cut, Way, find
from solutions.statics.actions import without_zeros
from solutions.statics.sections import cuts_at, simplest


class Station(NamedTuple):
    """A section, with the part that asks for each letter there."""

    run: Run
    place: Scalar
    side: Side | None
    parts: list[Part]


def stations(board: Board, parts: Sequence[Part]) -> list[Station]:
    """Of parts that ask for ordinates. One that names no side goes with a cut beside it."""
    found: list[Station] = []
    for part in sorted(parts, key=lambda part: not (part.section and part.section.side)):
        assert part.section
        run, (place, side) = board.layout.run(*part.section.run), (part.section.distance, part.section.side)
        for station in found:
            here = abs(float(station.place) - float(place)) <= SAME_PLACE * float(run.length)
            if station.run == run and here and side in (None, station.side):
                station.parts.append(part)
                break
        else:
            found.append(Station(run, place, side, [part]))
    return sorted(found, key=lambda station: min(map(parts.index, station.parts)))


def answer_at(case: Case, station: Station) -> None:
    board, (run, place, side, parts) = case.board, station
    parts = sorted(parts, key=lambda part: "NVM".index(_function(part).name))
    names = "".join(dict.fromkeys(_function(part).name for part in parts))
    sign = min(_function(part).sign for part in parts)
    sides: list[Side] = [side] if side else ["before", "after"]
    cuts = {cut: each for each in sides for cut in cuts_at(case, run, place, each)}
    cut = simplest(cuts, names)
    slanted = _is_slanted(cut, names)
    find(case, cut.needs("NV" + names if slanted else names))
    subscript, where = place_words(board.variant, run, place, side)
    node = subscript.partition(",")[0]
    if run.curved and (slanted or ("M" in names and _is_inside(cut, node))):
        board.step(f"The arc at {node or 'the section'}")
        locate(cut, node, slanted)
    board.step(f"Section{within(board.variant, run)} {where if node else 'between nodes'}")
    board.say(
        f"Cut {where if node else 'there'}, and keep the simpler side, toward {run.nodes[-(cut.holding == 'end')]}."
    ) if node else board.say(
        "Cut at ",
        board.amount(place, Kind.LENGTH),
        f" from {run.nodes[0]}, and keep the simpler side, toward {run.nodes[-(cut.holding == 'end')]}.",
    )
    asked = [(part, name_of(board, part)) for part in parts]
    explain_once(cut, cut.actions, next((name for _, name in asked if name.letter == "M"), None))
    cut.draw(names, sign, f"One side of the cut {where}" if node else "")
    totals = _totals(cut) if slanted else []
    for part, name in asked:
        letter = _function(part).name
        if totals and letter != "M":
            lettered = replace(cut, way=Way(cut.way.x, cut.way.y, (COS, SIN)))
            numbers = [replace(total, size=worked(total.size)) for total in totals if expand(total.size)]
            board.find(
                name, lettered.force(letter, totals), cut.force(letter, numbers), lead=lead_of(cut, letter)
            )
        else:
            board.find(name, signed_force(cut, letter, sign), lead=lead_of(cut, letter))
        board.answer(part, name)
        probes(board).append(Probe(run, place, cuts[cut], letter, sign, name, cut.holding))


def _function(part: Part) -> Function:
    assert isinstance(part.quantity, Ordinate) and isinstance(part.quantity.curve, Function)
    return part.quantity.curve


def _is_slanted(cut: Cut, names: str) -> bool:
    """Whether N or V takes forces that must be resolved."""
    ways = (action.way for action in without_zeros(cut.actions) if action.way)
    slanted = names != "M" and cut.way.oblique and not all(is_square(way, cut.way) for way in ways)
    return slanted and cut.is_solvable("NV")


def _is_inside(cut: Cut, node: str) -> bool:
    """Whether its height has to be worked out: it is no support, no hinge and not the crown."""
    case = cut.case
    return cut.way.oblique and not (node and (case.structure.support_at(node) or case.layout.is_pinned(node)))


def _totals(cut: Cut) -> list[Action]:
    """All the forces on the body, as one to the right and one upward."""
    board, totals = cut.case.board, []
    board.say(
        "Add up the horizontal and the vertical forces on it, and resolve them along and across the member."
    )
    if not cut.run.curved:
        show_slope(cut.case, cut.run)
    for axis in SUM_X, SUM_Y:
        total = axis.of(without_zeros(cut.actions))
        if total is not ZERO:
            name = board.find(Name("F", axis.name, Kind.FORCE, axis.way.sense), total)
            totals.append(Action(name, cut.point, axis.way))
    return totals
