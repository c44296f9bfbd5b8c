"""Taking a frame one member at a time: what the rest does to a member is carried in as its end forces."""

from collections.abc import Callable

from analysis.runs import Run
from analysis.spans import End
from solutions.statics import Case, Cut, Way
from solutions.statics.sections import Holding, simplest
from solutions.statics.unknowns import leaving


def heading(case: Case, run: Run) -> Way:
    """The direction of a straight run."""
    return leaving(case.layout, near_end(run, 0, "start"))


def near_end(run: Run, step: int, holding: Holding) -> End:
    """The end of one of the run's links that lies toward the run's start, or its end."""
    link, forward = run.steps[step]
    return link, int(forward != (holding == "start"))


def is_in_line(case: Case, run: Run, link: int) -> bool:
    path, own = case.layout.links[link].path, run.paths[0]
    turn = complex(float(path.dx), float(path.dy)) / complex(float(own.dx), float(own.dy))
    return not path.curved and abs(turn.imag) < 1e-9 * abs(turn)


def member_cut(
    case: Case, run: Run, step: int, cuts: Callable[[], list[Cut]], names: str, holding: Holding | None = None
) -> Cut:
    """The simplest of `cuts` that holds one member alone, which is set free at a joint if need be."""

    def alone() -> list[Cut]:
        held = (cut for cut in cuts() if holding in (None, cut.holding))
        own = (cut for cut in held if all(is_in_line(case, run, link) for link in cut.body.links))
        return [cut for cut in own if cut.is_solvable(names)]

    found = alone()
    if all(cut.holding == "end" and cut.needs(names) for cut in found):
        direct = simplest(cuts(), names, holding)
        side = holding or (direct.holding if case.missing(*case.reactions) else "start")
        case.end(_at_the_joint(case, run, step, side))
        found = alone()
    return simplest(found or cuts(), names, holding)


def _at_the_joint(case: Case, run: Run, step: int, holding: Holding) -> End:
    """The run's end at the nearest node, in that direction, where another member joins it."""
    steps = range(step, -1, -1) if holding == "start" else range(step, len(run.steps))
    for each in steps:
        ends = case.layout.ends_at(run.nodes[each + (holding == "end")])
        if not all(is_in_line(case, run, link) or link in case.unknowns.bars for link, _ in ends):
            break
    return near_end(run, each, holding)
