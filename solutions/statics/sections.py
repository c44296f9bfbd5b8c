"""N, V and M at a cut, from the equilibrium of one side of it."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal

from analysis.caching import cached_property
from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.figures.bodies import Arrow, Stub
from problems.notation import Symbol
from solutions.errors import Unfit
from solutions.maths import ZERO, Expansion, Name, Term, X, summands
from solutions.maths.algebra import Values
from solutions.statics.actions import Action, ForceSum, MomentSum, Point, without_zeros
from solutions.statics.bodies import Body, Reach, node_at, spread
from solutions.statics.case import Case
from solutions.statics.unknowns import leaving
from solutions.statics.ways import Way

Holding = Literal["start", "end"]
HOLDINGS: tuple[Holding, Holding] = ("start", "end")
_SAMPLE = 0.6  # of a link: where a cut at a general x is drawn
_COST_OF_AN_UNKNOWN = 4  # in terms of an equation


@dataclass(frozen=True, eq=False)
class Cut:
    """The side of a cut that holds the run's start or its end. `way` points out of the body."""

    case: Case
    run: Run
    holding: Holding
    body: Body
    point: Point
    way: Way
    sample: Values

    @cached_property
    def actions(self) -> list[Action]:
        return self.case.actions(self.body, self.sample)

    def force(self, name: str, actions: Iterable[Action] | None = None) -> Term:
        """N, V or M, signed as along the run, as a sum over what acts on the body, or over its equivalent."""
        acting = without_zeros(self.actions if actions is None else actions)
        if name == "M":
            turning = [-action for action in acting] if self.holding == "start" else acting
            return MomentSum(self.point, "", self.sample).of(turning)
        return ForceSum(self.way.left if name == "V" else -self.way, "").of(acting)

    def needs(self, names: str = "NVM") -> list[Name]:
        """What `find` must find before these can be worked out."""
        return self.case.missing(*map(self.force, names))

    def is_solvable(self, names: str) -> bool:
        return self.case.plan(self.needs(names)) is not None

    def cost(self, names: str) -> float:
        """In terms of an equation. Lengths in x are simpler from the start."""
        forces = [self.force(name) for name in names]
        terms = sum(len(summands(force)) for force in forces if force is not ZERO)
        backward = bool(self.sample) and self.holding == "end"
        return terms + backward * len(names) / 2 + _COST_OF_AN_UNKNOWN * len(self.case.missing(*forces))

    def draw(self, names: str = "NVM", sign: int = 1, caption: str = "") -> None:
        """With the forces at the cut in their positive senses, M's reversed if `sign` is −1.

        A beam that nothing pushes along has no N drawn, unless that is among the `names`.
        """
        assert self.body.reach
        stub, out = self.body.reach.stub, complex(self.way)
        arrows = {
            "N": Arrow(stub, Symbol("N"), out),
            "V": Arrow(stub, Symbol("V"), -1j * out),
            "M": Arrow(stub, Symbol("M"), turn=sign if self.holding == "start" else -sign),
        }
        pushed = any(action.way and float(action.way.x) for action in self.case.loads(self.body, self.sample))
        names = "N" * ("N" in names or pushed or self.case.structure.kind != "beam") + "VM"
        measured = self.run.nodes[0] if self.sample else ""
        self.case.draw(
            self.body, [arrows[name] for name in names], measured, caption or "One side of the cut"
        )


def cut_at(
    case: Case,
    run: Run,
    distance: Scalar,
    side: Side | None = None,
    names: str = "NVM",
    holding: Holding | None = None,
) -> Cut:
    """At a distance along a run. It keeps the side from which `names` are simpler, unless `holding` says."""
    return simplest(cuts_at(case, run, distance, side), names, holding)


def cut_along(case: Case, run: Run, step: int, names: str = "NVM", holding: Holding | None = None) -> Cut:
    """At a general `X` from the run's start, within one straight link of the run."""
    return simplest(cuts_along(case, run, step), names, holding)


def cuts_at(case: Case, run: Run, distance: Scalar, side: Side | None = None) -> list[Cut]:
    """Every free body that a cut there gives."""
    slack = SAME_PLACE * float(run.length) * (-1 if side == "after" else 1)
    step = sum(float(mark) + slack < float(distance) for mark in run.distances[1:-1])
    return [cut for held in HOLDINGS for cut in _cuts(case, run, step, distance, {}, held)]


def cuts_along(case: Case, run: Run, step: int) -> list[Cut]:
    start, end = map(float, run.distances[step : step + 2])
    sample = {X: start + _SAMPLE * (end - start)}
    return [cut for held in HOLDINGS for cut in _cuts(case, run, step, Expansion.of(X), sample, held)]


def simplest(cuts: Iterable[Cut], names: str, holding: Holding | None = None) -> Cut:
    """The one with the shortest equations, of those whose forces statics can find."""
    ranked = sorted((cut for cut in cuts if holding in (None, cut.holding)), key=lambda cut: cut.cost(names))
    if not ranked:
        raise Unfit("No single cut parts the structure.")
    return next((cut for cut in ranked if cut.is_solvable(names)), ranked[0])


def sides(case: Case, reach: Reach) -> list[Body]:
    """The bodies that a stub can belong to: alone, with what lies beyond up to the next cuts, or with all."""
    layout, end = case.layout, (reach.stub.link, reach.stub.end)
    own = {(end[0], 0), (end[0], 1)}
    found = [Body(frozenset(), frozenset())] * (end in case.cuts)
    for cuts in (case.cuts | own, own):
        body = spread(layout, node_at(layout, end), cuts)
        if node_at(layout, (end[0], 1 - end[1])) not in body.nodes or (end[0], 1 - end[1]) in case.cuts:
            found.append(body)
    return [Body(body.nodes, body.links, reach) for body in dict.fromkeys(found)]


def _cuts(case: Case, run: Run, step: int, distance: Any, sample: Values, holding: Holding) -> list[Cut]:
    (link, forward), first = run.steps[step], holding == "start"
    end, near = (link, int(forward != first)), step + (not first)
    length = distance - run.distances[near] if first else run.distances[near] - distance
    share = float(Expansion.of(length).at(sample).number) / float(run.paths[step].length)
    point, way = _section(case, run, step, end, length, share, bool(sample))
    reach = Reach(Stub(*end, min(max(share, 0), 1), None if sample else length), length, point)
    return [Cut(case, run, holding, body, point, way, sample) for body in sides(case, reach)]


def _section(
    case: Case, run: Run, step: int, end: tuple[int, int], length: Any, share: float, moves: bool
) -> tuple[Point, Way]:
    layout, path = case.layout, run.paths[step]
    nodes, far = layout.structure.nodes, (end[0], 1 - end[1])
    (x, y), way = nodes[node_at(layout, end)], leaving(layout, end)
    if not path.curved or share < SAME_PLACE:
        return (x + length * way.x, y + length * way.y), way
    if moves:
        raise Unfit(
            f"Along the arc {run.name}, forces are found at single places, and not as functions of x."
        )
    if share > 1 - SAME_PLACE:
        return nodes[node_at(layout, far)], -leaving(layout, far)
    t = 1 - length / path.length if end[1] else length / path.length
    (x, y), (dx, dy) = nodes[layout.links[end[0]].start], path.offset(t)
    way = Way.along(*path.tangent(t))
    return (x + dx, y + dy), -way if end[1] else way
