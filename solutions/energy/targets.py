"""The movements that are asked at single places, and the unit load that measures each."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar, simplified
from analysis.structure import Couple, Point, PointForce, Restraint, Structure
from analysis.structure.directions import AXES
from problems.parts import Part
from problems.quantities import Function, NodeDisplacement, Ordinate
from problems.units import Kind
from solutions.board import Board, words
from solutions.energy.redundants import UnitLoad
from solutions.energy.segments import step_at
from solutions.needs import is_movement
from solutions.steps import Words

_AXES = {"ux": (1, 0, 0), "uy": (0, 1, 0), "rz": (0, 0, 1)}
_SENSES = {"ux": "to the right", "uy": "upward", "rz": "counter-clockwise"}
_SPARE_NAMES = "STKJGHYZ"


@dataclass(frozen=True)
class Target:
    """With `toward`, it is the rotation of one member's end. With a `point`, the node is a new one."""

    motion: str
    node: str
    toward: str | None = None
    point: Point | None = None
    introduced: Words = ()

    @property
    def load(self) -> UnitLoad:
        if self.motion == "rz":
            return Couple(self.node, 1, self.toward)
        return PointForce(self.node, 1, AXES["right" if self.motion == "ux" else "up"])

    @property
    def noun(self) -> str:
        return "couple" if self.motion == "rz" else "force"

    @property
    def sense(self) -> str:
        return _SENSES[self.motion]

    @property
    def place(self) -> Words:
        side = f", on the side toward {self.toward.lstrip('_')}" if self.toward else ""
        return words(f"at {self.node.lstrip('_')}{side}", self.introduced)

    def restraint(self, structure: Structure) -> Restraint | None:
        """The support or spring that acts along this very movement."""
        support = None if self.toward else structure.support_at(self.node)
        held = support.restraints() if support else []
        return next((r for r in held if tuple(abs(float(v)) for v in r.axis) == _AXES[self.motion]), None)


def targets(board: Board) -> dict[Target, list[Part]]:
    """Those that are pending and that a unit load can reach, with the parts that ask for each."""
    found: dict[Target, list[Part]] = {}
    for part in filter(is_movement, board.pending()):
        if target := _target(board, part, found):
            found.setdefault(target, []).append(part)
    return found


def with_points(structure: Structure, wanted: Iterable[Target]) -> Structure:
    points = {target.node: target.point for target in wanted if target.point}
    return replace(structure, nodes={**structure.nodes, **points})


def _target(board: Board, part: Part, others: Iterable[Target]) -> Target | None:
    asked, layout = part.quantity, board.layout
    if isinstance(asked, NodeDisplacement):
        if asked.motion != "rz" or not layout.is_pinned(asked.node):
            return Target(asked.motion, asked.node)
        return _at_an_end(board, "rz", layout.run_along(*layout.ends_at(asked.node)[0]).nodes[:2])
    if not isinstance(asked, Ordinate) or not isinstance(asked.curve, Function):
        return None
    run, distance = asked.curve.line(board.variant), asked.distance(board.variant)
    for index, mark in enumerate(run.distances):
        if abs(float(mark) - float(distance)) <= SAME_PLACE * float(run.length):
            back = index == len(run.steps) or (index > 0 and asked.side == "before")
            return _at_an_end(
                board, asked.curve.name, (run.nodes[index], run.nodes[index + (-1 if back else 1)])
            )
    return _between_nodes(board, asked.curve.name, run, distance, others)


def _at_an_end(board: Board, motion: str, nodes: tuple[str, ...]) -> Target | None:
    end = board.layout.end_at(*nodes)
    freed = board.layout.released(*end)
    if motion != "rz":
        return None if freed - {"moment"} else Target(motion, nodes[0])
    if board.layout.links[end[0]].bar:
        return None
    return Target(motion, nodes[0], nodes[1] if "moment" in freed else None)


def _between_nodes(
    board: Board, motion: str, run: Run, distance: Scalar, others: Iterable[Target]
) -> Target | None:
    if run.curved or board.layout.links[run.steps[step_at(run, float(distance))][0]].bar:
        return None
    start, end = (board.structure.nodes[run.nodes[index]] for index in (0, -1))
    point = Point(*(simplified(a + (b - a) * distance / run.length) for a, b in zip(start, end, strict=True)))
    named = [other for other in others if other.point]
    for other in named:
        if all(
            abs(float(a - b)) <= SAME_PLACE * float(run.length)
            for a, b in zip(point, other.point or point, strict=True)
        ):
            return replace(other, motion=motion)
    taken = {other.node for other in named}
    name = board.free_letter(*(letter for letter in _SPARE_NAMES if letter not in taken), f"S{len(taken)}")
    where = words(", the point ", board.amount(distance, Kind.LENGTH), f" from {run.nodes[0].lstrip('_')}")
    return Target(motion, name, None, point, where)
