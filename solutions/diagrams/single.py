"""N, V and M at one section, from one cut."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.parts import Part
from problems.quantities.wording import place_words, within
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board
from solutions.diagrams.arcs import locate
from solutions.diagrams.checking import Probe, probes
from solutions.diagrams.equations import explain_once, kept_side, lead_of, signed_force, told_apart
from solutions.diagrams.questions import about, function_of, letters, moment_sign
from solutions.diagrams.resolving import COS, SIN, is_square, show_slope
from solutions.maths import ZERO, Name, Number, Term, expand, number
from solutions.statics import SUM_X, SUM_Y, Action, Case, Cut, Way, find
from solutions.statics.actions import without_zeros
from solutions.statics.sections import cuts_at, simplest


class Station(NamedTuple):
    """A section, with the parts that ask about it."""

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
    names, sign = letters(parts), moment_sign(parts)
    sides: list[Side] = [side] if side else ["before", "after"]
    cuts = {cut: each for each in sides for cut in cuts_at(case, run, place, each)}
    cut = simplest(cuts, names)
    slanted = _is_slanted(cut, names)
    find(case, cut.needs("NV" + names if slanted else names))
    _open(cut, station, slanted)
    asked = [
        (part, told_apart(case, name_of(board, part))) for letter in names for part in about(parts, letter)
    ]
    explain_once(cut, cut.actions, next((name for _, name in asked if name.letter == "M"), None))
    cut.draw(names, sign)
    totals = _totals(cut) if slanted else []
    for part, name in asked:
        letter = function_of(part).name
        forms = (
            _resolved(cut, letter, totals) if totals and letter != "M" else [signed_force(cut, letter, sign)]
        )
        board.answer(part, board.find(name, *forms, lead=lead_of(cut, letter)))
        probes(board).append(Probe(run, place, cuts[cut], letter, sign, name, cut.holding))


def _open(cut: Cut, station: Station, slanted: bool) -> None:
    """The section's step, after one on the shape of an arc where that is needed."""
    board, (run, place, side, parts) = cut.case.board, station
    subscript, phrase = place_words(board.variant, run, place, side)
    node = subscript.partition(",")[0]
    if run.curved and (slanted or ("M" in letters(parts) and _is_inside(cut, node))):
        board.step(f"The arc at {node or 'the section'}")
        locate(cut, node, slanted)
    measured = f"just {side} " if side else "at ", board.amount(place, Kind.LENGTH), f" from {run.nodes[0]}"
    board.step(f"Section{within(board.variant, run)} {phrase if node else 'between nodes'}")
    board.say("Cut ", phrase if node else measured, f", and keep {kept_side(cut)}.")


def _resolved(cut: Cut, letter: str, totals: list[Action]) -> list[Term]:
    """In letters, and in numbers."""
    lettered = replace(cut, way=Way(cut.way.x, cut.way.y, (COS, SIN)))
    numbers = [replace(total, size=Number(number(total.size))) for total in totals if expand(total.size)]
    return [lettered.force(letter, totals), cut.force(letter, numbers)]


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
