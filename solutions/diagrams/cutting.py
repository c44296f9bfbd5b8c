"""N, V and M as functions of x, from a cut in each segment."""

from typing import TypeVar

from analysis.runs import Run
from problems.quantities.functions import FUNCTIONS
from problems.quantities.wording import bending_sense
from solutions.curves import Curve
from solutions.curves.curve import bounds
from solutions.diagrams.checking import Probe, probes
from solutions.diagrams.equations import explain_once, kept_side, lead_of, signed_force
from solutions.diagrams.members import member_cut
from solutions.diagrams.resolving import Resolver
from solutions.diagrams.segments import Segment, segments
from solutions.maths import Label, Name, X, expand, filled, worked
from solutions.rendering.plain import Plain
from solutions.statics import Action, Case, Cut, find
from solutions.statics.sections import cuts_along, simplest
from solutions.steps import Piece

_Kind = TypeVar("_Kind", bound=Curve)


def curves_found(case: Case) -> dict[tuple[Run, str, int], Curve]:
    """By run, letter and sign. Only M has the sign −1."""
    return case.board.kept((curves_found, case), dict)


def new_curve(run: Run, name: str, sign: int, kind: type[_Kind]) -> _Kind:
    """With no pieces yet."""
    unit, label = FUNCTIONS[name]
    if name != "M":
        return kind(run, (), name, unit, label.sense)
    return kind(run, (), name, unit, bending_sense(run, sign), slope=sign * Label("V"))


def curves_of(case: Case, run: Run, names: str, sign: int = 1) -> dict[str, Curve]:
    """Write the cuts for those that the board does not have yet. M is reversed if `sign` is −1."""
    found = curves_found(case)
    keys = {name: (run, name, sign if name == "M" else 1) for name in "NVM" if name in names}
    if new := {name: new_curve(run, name, sign, Curve) for name, key in keys.items() if key not in found}:
        stretches = segments(case, run)
        cuts = [_chosen(case, segment, "".join(new)) for segment in stretches]
        actions = [Resolver.of(case, run).on(cut) for cut in cuts]
        for segment, cut, acting in zip(stretches, cuts, actions, strict=True):
            write_cut(segment, cut, acting, new, sign)
        found.update({keys[name]: curve for name, curve in new.items()})
    return {name: found[key] for name, key in keys.items()}


def pieces_of(case: Case, run: Run, name: str, sign: int = 1) -> tuple[Piece, ...]:
    """N, V or M along a straight run, signed as along it. The cuts are written once, in their own steps."""
    return curves_of(case, run, name, sign)[name].pieces


def _chosen(case: Case, segment: Segment, names: str) -> Cut:
    """With the forces on its body found."""
    steps = range(segment.first, segment.last)

    def cuts() -> list[Cut]:
        return cuts_along(case, segment.run, steps[len(steps) // 2])

    if case is Case.own(case.board) and case.structure.kind != "beam":
        cut = member_cut(case, segment.run, segment.first, cuts, names)
    else:
        cut = simplest(cuts(), names)
    find(case, cut.needs(names))
    return cut


def write_cut(segment: Segment, cut: Cut, actions: list[Action], curves: dict[str, Curve], sign: int) -> None:
    case, board, run = cut.case, cut.case.board, segment.run
    stretch = bounds(board, segment.start, segment.end)
    whole = case.structure.kind != "beam" and segment.last - segment.first == len(run.steps)
    board.step(f"{'Member' if whole else 'Segment'} {segment.name}")
    board.say("Cut at ", X, f" from {run.nodes[0]}, where ", stretch, f", and keep {kept_side(cut)}.")
    explain_once(cut, actions, curves.get("M"))
    cut.draw("".join(curves), sign, f"The cut in segment {segment.name}")
    for name, curve in curves.items():
        force = Name(name, case.unknowns.mark, None if case.unit else curve.kind, curve.sense)
        written = signed_force(cut, name, sign, actions)
        board.find(force, written, lead=lead_of(cut, name))
        curve.factored[len(curve.pieces)] = min(
            worked(force), filled(written), key=lambda form: len(Plain()(form))
        )
        curve.written_in[len(curve.pieces)] = board.now
        curve.pieces += (Piece(segment.start, segment.end, expand(force)),)
        curve.step = board.now
        if case is Case.own(board) and not run.curved:
            middle = (segment.start + segment.end) / 2
            probes(board).append(Probe(run, middle, None, name, sign, force, cut.holding))
