"""Checking N, V or M from the side of a cut that the working did not use."""

from collections.abc import Sequence
from typing import NamedTuple

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import Scalar
from problems.quantities.wording import run_name
from problems.units import Kind
from solutions.board import Board, words
from solutions.diagrams.equations import signed_force
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, X, expand, filled, worked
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

    for probe in sorted(reversed(probes(board)), key=rank):
        if cut := other_side(case, probe):
            board.say(
                "The other side of a cut must give the same result. Take the section ", _at(board, probe), "."
            )
            compare(probe, cut, "From the working", "From the other side")
            return True
    return False


def check_closing(case: Case, ends: Sequence[Probe]) -> bool:
    """In the current step: that the last march that can be checked arrives at what acts on its far end."""
    for run in dict.fromkeys(end.run for end in reversed(ends)):
        if pairs := [(end, cut) for end in ends if end.run == run and (cut := other_side(case, end))]:
            far = run.nodes[-1]
            case.board.say(
                f"The diagrams must close: the march must arrive at {far} with what acts from there on."
            )
            for end, cut in pairs:
                compare(end, cut, "By the march", f"From the side of {far}")
            return True
    return False


def compare(probe: Probe, cut: Cut, found: str, other: str) -> None:
    board, kind = cut.case.board, probe.value.kind
    value = filled(probe.value.value or ZERO, {X: worked(probe.place)})
    force = signed_force(cut, probe.letter, probe.sign)
    if expand(force) - expand(value):
        raise Unfit("Its result does not pass its own check.")
    name = board.settle(Name(probe.letter, probe.value.subscript), value)
    board.show(name, value, worked(value), lead=found, kind=kind)
    board.show(name, force, filled(force), worked(force), lead=other, kind=kind, note="✓")


def _at(board: Board, probe: Probe) -> Words:
    run = probe.run
    member = f" of {run_name(run)}" * (board.structure.kind != "beam")
    for node, at in zip(run.nodes, run.distances, strict=True):
        if not node.startswith("_") and not expand(probe.place) - at:
            return words(f"{member} at {node}".lstrip())
    return words(f"{member} at ".lstrip(), board.amount(probe.place, Kind.LENGTH), f" from {run.nodes[0]}")
