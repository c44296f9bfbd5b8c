"""Forces and loads on a sloping member, resolved along it and across it."""

from collections.abc import Iterable
from dataclasses import replace

from analysis.runs import Run
from analysis.structure import Direction, DistributedLoad, Linear
from problems.quantities.wording import run_name
from problems.units import Kind
from solutions.board import Board
from solutions.diagrams.members import heading, is_in_line
from solutions.maths import ZERO, Call, Expansion, Label, Name, Number, Term, expand, number, worked
from solutions.rendering.plain import Plain
from solutions.statics import Action, Case, Cut, ForceSum, Way
from solutions.statics.actions import without_zeros
from solutions.statics.loads import loads_on

COS, SIN = Call("cos", Label("θ")), Call("sin", Label("θ"))


def is_square(way: Way, axis: Way) -> bool:
    """Whether it points along the axis or across it."""
    return way.on(axis) is ZERO or way.on(axis.left) is ZERO


def show_slope(case: Case, run: Run) -> None:
    """The cosine and the sine of a straight member's slope, once, in the current step."""
    board, chord = case.board, case.layout.chord(run.nodes[0], run.nodes[-1])
    if not board.is_new((show_slope, frozenset(link for link, _ in run.steps))):
        return
    across, up = Number(abs(chord.dx)), Number(abs(chord.dy))
    length = board.find(Name("ℓ", run_name(run), Kind.LENGTH), Call("sqrt", across**2 + up**2))
    for call, side, share in zip((COS, SIN), (across, up), heading(case, run).shares, strict=True):
        board.show(call, side / worked(length), share)


def resolved_at(board: Board, node: str) -> list[Name]:
    """The forces along and across a member that have been found at a node."""
    return board.kept((resolved_at, node), list)


class Resolver:
    """For one sloping run. It opens a step when it first has something to show."""

    def __init__(self, case: Case, run: Run) -> None:
        self._case, self._board, self._run, self._way = case, case.board, run, heading(case, run)
        self._step = -1
        self._forces: dict[tuple[str, ...], list[Action]] = {}
        self._loads: dict[int, list[DistributedLoad]] = {}

    @classmethod
    def of(cls, case: Case, run: Run) -> "Resolver":
        return case.board.kept((cls, case, run), lambda: cls(case, run))

    def on(self, cut: Cut) -> list[Action]:
        """The equivalent of all that acts on a cut's body. Its forces must have been found."""
        case, body = self._case, cut.body
        board, layout = self._board, case.layout
        spread = [load for load in case.structure.loads if isinstance(load, DistributedLoad)]
        spread = [load for load in spread if any(loads_on(board, layout, body, load, cut.sample))]
        alone = all(is_in_line(case, self._run, link) for link in body.links)
        if not (self._way.oblique and alone and all(isinstance(load.intensity, Linear) for load in spread)):
            return cut.actions
        found = self.forces(action for action in cut.actions if not action.spread)
        for part in (part for load in spread for part in self.load(load)):
            found += loads_on(board, layout, body, part, cut.sample)
        return found

    def forces(self, actions: Iterable[Action]) -> list[Action]:
        """Those at each node that are neither along nor across become one force of each kind."""
        kept: list[Action] = []
        slanted: dict[str, list[Action]] = {}
        for action in without_zeros(actions):
            if action.way and not is_square(action.way, self._way) and not self._case.missing(action.size):
                slanted.setdefault(self._node(action), []).append(action)
            else:
                kept.append(action)
        return [*(each for node, group in slanted.items() for each in self._pair(node, group)), *kept]

    def load(self, load: DistributedLoad) -> list[DistributedLoad]:
        """As loads per length of member, across it and along it."""
        if not isinstance(load.direction, Direction) or not isinstance(load.intensity, Linear):
            return [load]
        if id(load) not in self._loads:
            way, axis = Way.of(load.direction), heading(self._case, self._case.layout.run(*load.run))
            square = is_square(way, axis) or not self._way.oblique
            self._loads[id(load)] = [load] if square else self._parts(load, load.intensity, way, axis)
        return self._loads[id(load)]

    def _parts(self, load: DistributedLoad, q: Linear, way: Way, axis: Way) -> list[DistributedLoad]:
        self._open()
        across, along = way.on(-axis.left), way.on(axis)
        spread = _size(across) if load.projected else 1
        if load.projected:
            self._board.say(
                "The load is given per projected length. Each unit of the member's length has ", spread,
                " of that, and the load on it is then resolved.",
            )  # fmt: skip
        places = (
            {"": q.start} if q.start == q.end else {f",{load.run[0]}": q.start, f",{load.run[-1]}": q.end}
        )
        parts = []
        for direction, mark, share, toward in (
            ("normal", "⊥", across, -axis.left),
            ("axial", "∥", along, axis),
        ):
            ends = [self._intensity(mark + at, value, spread, share, toward) for at, value in places.items()]
            parts.append(DistributedLoad(load.run, Linear(ends[0], ends[-1]), direction))  # type: ignore[arg-type]
        return parts

    def _intensity(self, mark: str, value: object, spread: object, share: Term, toward: Way) -> object:
        signed = number(Number(value) * spread * share)
        if expand(signed):
            name = Name("q", mark.replace("_", ""), Kind.FORCE_PER_LENGTH)
            sense = (toward if float(signed) > 0 else -toward).sense
            self._board.find(name, Number(abs(value)) * spread * _size(share), note=sense.sign)  # type: ignore[arg-type]
        return signed

    def _pair(self, node: str, actions: list[Action]) -> list[Action]:
        axes = {"∥": self._way, "⊥": self._way.left}
        sums = [ForceSum(way, "").of(actions) for way in axes.values()]
        key = node, *map(Plain(), sums)
        if key not in self._forces:
            self._open()
            self._forces[key] = []
            for (mark, way), total in zip(axes.items(), sums, strict=True):
                name = Name("F", f"{mark},{node.lstrip('_')}", Kind.FORCE if not self._case.unit else None)
                self._board.find(name, total, lead=f"At {node.lstrip('_')}, {way.sense.sign} positive")
                resolved_at(self._board, node).append(name)
                self._forces[key].append(replace(actions[0], size=name, way=way, also=None))
        return self._forces[key]

    def _node(self, action: Action) -> str:
        def gap(node: str) -> float:
            point = self._case.structure.nodes[node]
            return sum(
                abs(float(Expansion.of(a).number) - float(b)) for a, b in zip(action.at, point, strict=True)
            )

        return min(self._case.structure.nodes, key=gap)

    def _open(self) -> None:
        board: Board = self._board
        if self._step != board.now:
            name = run_name(self._run)
            why = f"{name} slopes, so resolve what acts on it along the member (∥) and across it (⊥)."
            board.step(f"Along and across {name}", why if self._step < 0 else "Resolve what else acts on it.")
            show_slope(self._case, self._run)
            self._step = board.now


def _size(share: Term) -> Term:
    return -share if float(number(share)) < 0 else share
