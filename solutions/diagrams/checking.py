"""Checking N, V or M from the side of a cut that the working did not use."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.quantities.wording import run_name
from problems.units import Kind
from solutions.board import Board, in_a_list, words
from solutions.diagrams.equations import signed_force
from solutions.errors import Unfit
from solutions.maths import Name, X, expand, filled, worked
from solutions.statics import Case, Cut
from solutions.statics.sections import Holding, cuts_at
from solutions.steps import Words


class Probe(NamedTuple):
    """A `value` that was found from the side that is `held`. It may be a function of x."""

    run: Run
    place: Scalar
    side: Side | None
    letter: str
    sign: int
    value: Name
    held: Holding


def probes(board: Board) -> list[Probe]:
    return board.kept(probes, list)


def other_side(case: Case, probe: Probe) -> Cut | None:
    """The simplest free body across the cut on which every force is known."""
    cuts = [cut for cut in cuts_at(case, probe.run, probe.place, probe.side) if cut.holding != probe.held]
    known = [cut for cut in cuts if not cut.needs(probe.letter)]
    return min(known, key=lambda cut: cut.cost(probe.letter), default=None)


def check_a_section(case: Case) -> bool:
    """In the current step: a moment if there is one, and not a zero. False if nothing can be checked."""
    board = case.board

    def rank(probe: Probe) -> tuple[bool, bool, bool]:
        return not expand(probe.value, {X: probe.place}), probe.letter != "M", probe.letter != "V"

    for probe in sorted(probes(board), key=rank):
        if cut := other_side(case, probe):
            board.say(
                "The other side of a cut must give the same result. Take the section ", _at(board, probe), "."
            )
            found = filled(probe.value, {X: worked(probe.place)})
            board.find(replace(probe.value), found, lead="From the working", note=())
            _compare(probe, cut, "From the other side")
            return True
    return False


def check_closing(case: Case, ends: Sequence[Probe]) -> bool:
    """In the current step: that a march arrives with what acts on its far end, best of all at a support."""
    board, runs = case.board, list(dict.fromkeys(end.run for end in reversed(ends)))
    for run in sorted(runs, key=lambda run: not case.structure.support_at(run.nodes[-1])):
        if pairs := [(end, cut) for end in ends if end.run == run and (cut := other_side(case, end))]:
            arrived = ((Name(end.letter), " = ", board.amount(end.value, end.value.kind)) for end, _ in pairs)
            board.say(
                f"The diagrams must close. The march arrives at {run.nodes[-1]} with ",
                in_a_list(arrived),
                ".",
            )
            board.say("What acts on the far side of a cut there gives the same:")
            for end, cut in pairs:
                _compare(end, cut)
            return True
    return False


def _compare(probe: Probe, cut: Cut, lead: str = "") -> None:
    force = signed_force(cut, probe.letter, probe.sign)
    if expand(force) - expand(probe.value, {X: probe.place}):
        raise Unfit("Its result does not pass its own check.")
    cut.case.board.find(replace(probe.value), force, lead=lead, note="✓")


def _at(board: Board, probe: Probe) -> Words:
    run = probe.run
    member = f" of {run_name(run)}" * (board.structure.kind != "beam")
    for node, at in zip(run.nodes, run.distances, strict=True):
        if not node.startswith("_") and not expand(probe.place) - at:
            return words(f"{member} at {node}".lstrip())
    return words(f"{member} at ".lstrip(), board.amount(probe.place, Kind.LENGTH), f" from {run.nodes[0]}")
