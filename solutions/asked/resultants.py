"""The applied loads as one force, their moment about a point, and where that force acts."""

from dataclasses import replace
from functools import partial

from problems.figures.diagrams.resultants import draw_resultant
from problems.parts import Sense
from problems.quantities import LoadComponent, LoadMoment, LoadPosition
from problems.units import Kind
from solutions.asked.reactions import name_of
from solutions.board import Board
from solutions.maths import Name, expand, filled, signed, worked
from solutions.solving import solve_one
from solutions.statics import SUM_X, SUM_Y, Case, MomentSum, Way, written
from solutions.statics.bodies import whole
from solutions.statics.ways import RIGHT, UP


class Loads:
    """Each sum is written in the current step, the first time that it is needed."""

    def __init__(self, board: Board) -> None:
        self.board, self.body = board, whole(board.layout)
        self.case = Case(board, replace(board.structure, supports=()))
        self.found: dict[str, Name] = {}

    @classmethod
    def on(cls, board: Board) -> "Loads":
        return board.kept(cls, partial(cls, board))

    def force(self, axis: str) -> Name:
        if "F" + axis not in self.found:
            balance, sense = (SUM_X, Sense.RIGHT) if axis == "x" else (SUM_Y, Sense.UP)
            name = Name("ΣF", axis, Kind.FORCE, sense)
            self.found["F" + axis] = self.board.find(name, written(self.case, self.body, balance))
        return self.found["F" + axis]

    def moment(self, node: str) -> Name:
        if "M" + node not in self.found:
            balance = MomentSum(self.board.structure.nodes[node], node)
            name = Name("M", node.lstrip("_"), Kind.MOMENT, Sense.COUNTERCLOCKWISE)
            self.found["M" + node] = self.board.find(name, written(self.case, self.body, balance))
        return self.found["M" + node]


def answer(board: Board) -> None:
    if not board.pending(LoadComponent | LoadMoment | LoadPosition):
        return
    loads = Loads.on(board)
    if board.pending(LoadComponent | LoadPosition):
        board.step("Add the forces", "Add the loads’ components, with right and up positive.")
    for part in board.pending(LoadComponent):
        board.answer(part, loads.force(part.quantity.axis))  # type: ignore[attr-defined]
    if board.pending(LoadPosition):
        for axis in "xy":
            loads.force(axis)
    for part in board.pending(LoadMoment):
        board.answer(part, _moment(loads, part.quantity.node))  # type: ignore[attr-defined]
    for part in board.pending(LoadPosition):
        assert isinstance(part.quantity, LoadPosition)
        board.answer(part, _position(loads, part.quantity, name_of(board, part)))
    board.picture(partial(draw_resultant, board.variant), "The resultant")


def check(board: Board) -> None:
    """The resultant must have the loads' moment about any other point too."""
    loads, nodes = Loads.on(board), board.structure.nodes
    first = next((node for node in nodes if "M" + node in loads.found), next(iter(nodes)))
    others = [node for node in reversed(list(nodes)) if node != first]
    other = min(others, key=lambda node: (node.startswith("_"), "M" + node in loads.found))
    board.say(
        f"The resultant, moved to {first.lstrip('_')} with its moment there, must turn about "
        f"{other.lstrip('_')} just as the loads do."
    )
    dx, dy = (signed(nodes[first][axis] - nodes[other][axis]) for axis in (0, 1))
    x, y = (loads.force(axis) if expand(arm) else arm for axis, arm in (("x", dy), ("y", dx)))
    moved, direct = loads.moment(first) + dx * y - dy * x, loads.moment(other)
    board.show(moved, filled(moved), worked(moved), direct, note="✓")


def _moment(loads: Loads, node: str) -> Name:
    if "M" + node not in loads.found:
        why = "Each force counts with its arm, and a couple as it is. Counter-clockwise is positive."
        loads.board.step(f"Moment about {node.lstrip('_')}", why)
    return loads.moment(node)


def _position(loads: Loads, line: LoadPosition, distance: Name) -> Name:
    board, moment = loads.board, _moment(loads, line.start)
    chord = board.layout.chord(line.start, line.end)
    across = Way.along(chord.dx, chord.dy).left
    board.step(
        "Place the resultant",
        "Put at a distance ", distance, f" from {line.start}, the resultant must have the same moment "
        "about it as the loads. Only its component across the line has any.",
    )  # fmt: skip
    force = across.on(RIGHT) * loads.force("x") + across.on(UP) * loads.force("y")
    return solve_one(board, distance, distance * force, moment)
