"""The order of the joints: as few as lead to the bars that are wanted."""

from collections.abc import Collection, Iterable, Sequence

from solutions.maths import Name
from solutions.statics import Body
from solutions.statics.planning import plan
from solutions.trusses.inspection import equal_bars, idle_bars
from solutions.trusses.stages import (
    Equal,
    Idle,
    Joint,
    Reactions,
    Section,
    Stage,
    found_by,
    leading_to,
    solving,
)
from solutions.trusses.truss import Truss, in_line

MOST_CUT = (3, 4, 6)  # bars in a section: each number is tried only if the one before does not do
_COSTS: dict[type, float] = {Idle: 0, Equal: 0.2, Joint: 1, Reactions: 1.1, Section: 3}
_A_TERM = 0.05


def route(truss: Truss, wanted: Collection[Name], given: Sequence[Stage] = ()) -> list[Stage]:
    """It may use the `given` stages. It stops short where no joint or section gives anything more."""
    idle = idle_bars(truss)
    seen: list[Stage] = [*given, *idle, *equal_bars(truss, idle)]
    held = reactions(truss, beyond_the_whole=False)
    starts = [[*held, *seen], seen]
    starts = [start for start in starts if _reaches(truss, start, truss.nodes, wanted)]
    starts = starts or [_with_sections(truss, [*reactions(truss), *seen], wanted)]
    routes = [_fewest(truss, start, order, wanted) for start in starts for order in _orders(truss, wanted)]
    return min(routes, key=lambda stages: sum(map(_cost, stages)))


def _cost(stage: Stage) -> float:
    return _COSTS.get(type(stage), 0) + _A_TERM * len(stage.needs)


def reactions(truss: Truss, beyond_the_whole: bool = True) -> list[Stage]:
    """The stage that finds those that can be had before any bar's force, if there are some."""
    missing, options = truss.case.missing(*truss.case.reactions), truss.options(truss.whole)
    names = [name for name in missing if plan(options, [name], truss.known) is not None]
    if beyond_the_whole and names != missing:
        names = [name for name in missing if name in names or truss.case.plan([name]) is not None]
    return [Reactions(tuple(names), frozenset())] if names else []


def _walk(truss: Truss, given: Sequence[Stage], nodes: Collection[str]) -> list[Stage]:
    """All that follows from some stages and some joints. Each joint is beside the last, if it can be."""
    known, stages, near = truss.known, list[Stage](), list[str]()
    while True:
        ready = [stage for stage in given if stage.needs <= known and not known.issuperset(stage.finds)]
        order = [node for node in (*near, *truss.nodes) if node in nodes]
        joints = (at_joint(truss, node, known, odd) for odd in (False, True) for node in order)
        stage = ready[0] if ready else next(filter(None, joints), None)
        if stage is None:
            return stages
        stages.append(stage)
        known.update(stage.finds)
        near = truss.neighbours[stage.node] + near if type(stage) is Joint else near


def at_joint(truss: Truss, node: str, known: set[Name], odd: bool) -> Joint | None:
    """With at most two unknowns; or if `odd`, with a third that stands across two that are in line."""
    held = truss.held(truss.joints[node])
    left = {name: action for name, action in held.items() if name not in known}
    if not left or len(left) > 2 + odd or (len(left) > 1 and in_line(*left.values())):
        return None
    finds = tuple(name for name in left if in_line(*(left[other] for other in left if other is not name)))
    return Joint(finds, frozenset(held.keys() - left.keys()), node) if finds else None


def _reaches(truss: Truss, given: Sequence[Stage], nodes: Collection[str], wanted: Collection[Name]) -> bool:
    return found_by(_walk(truss, given, nodes)).issuperset(wanted)


def _with_sections(truss: Truss, given: list[Stage], wanted: Collection[Name]) -> list[Stage]:
    """Wherever no joint is left, the simplest section that lets the joints go on."""
    while not (known := truss.known | found_by(_walk(truss, given, truss.nodes))).issuperset(wanted):
        ready = next(
            filter(None, (single_equations(truss, truss.sides(most), known) for most in MOST_CUT)), None
        )
        if not ready:
            break
        given.append(max(ready, key=lambda stage: len(found_by(_walk(truss, [*given, stage], truss.nodes)))))
    return given


def single_equations(truss: Truss, bodies: Iterable[Body], known: set[Name]) -> list[Section]:
    """The simplest for each bar that one equation gives, and the simplest of those first."""
    best: dict[Name, Section] = {}
    options = (option for body in bodies for option in truss.options(body))
    for option in sorted(options, key=lambda option: option.cost):
        if len(left := option.weights.keys() - known) == 1:
            [name] = left
            best.setdefault(name, solving(option, name))
    return list(best.values())


def _orders(truss: Truss, wanted: Collection[Name]) -> list[list[str]]:
    """In which joints are given up: from each side in turn, or those first that have most other bars."""
    places = {node: (float(x), float(y)) for node, (x, y) in truss.nodes.items()}
    across, up = sorted(places, key=places.__getitem__), sorted(places, key=lambda node: places[node][::-1])
    others = {node: sum(bar not in wanted for bar in truss.cut(body)) for node, body in truss.joints.items()}
    sides = [across[::-1], across, up, up[::-1]]
    return [*sides, *(sorted(side, key=lambda node: -others[node]) for side in sides[:2])]


def _fewest(
    truss: Truss, given: Sequence[Stage], order: Sequence[str], wanted: Collection[Name]
) -> list[Stage]:
    nodes = set(order)
    wanted = found_by(_walk(truss, given, nodes)).intersection(wanted)
    for node in order:
        if _reaches(truss, given, nodes - {node}, wanted):
            nodes.remove(node)
    return leading_to(_walk(truss, given, nodes), wanted)
