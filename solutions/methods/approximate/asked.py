"""The end forces and the reactions from which a frame's questions can be answered."""

from collections.abc import Iterator, Sequence

from analysis.runs import Run
from analysis.scalars import SAME_PLACE
from problems.parts import Part
from problems.quantities import EndForce, EndMoment, Function, Ordinate
from solutions.board import Board
from solutions.maths import Name
from solutions.needs import is_internal_force, subject
from solutions.statics import SUM_X, SUM_Y, Case


def forces_for(board: Board, members: Sequence[Run], part: Part) -> list[Name]:
    """Those on the ends of the columns and girders that it asks about."""
    case, quantity = Case.own(board), part.quantity
    if not isinstance(quantity, EndForce | EndMoment) and not is_internal_force(part):
        return []
    letter = getattr(subject(part), "name", "M")
    names = []
    for ends, at_the_end in _ends(board, members, part):
        forces = case.end(end := board.layout.end_at(*ends))
        if isinstance(quantity, EndForce):
            along = SUM_X if quantity.axis == "x" else SUM_Y
            names += case.missing(along.of(case.unknowns.on_end(end).values()))
        else:
            names += [forces[key] for key in ("VM" if letter == "M" and not at_the_end else letter)]
    return names


def is_that_force(board: Board, members: Sequence[Run], part: Part, steady: bool) -> bool:
    """Whether it asks for the N or the V of one end: at that end, or anywhere if those are `steady`."""
    curve = subject(part)
    if not (isinstance(part.quantity, Ordinate) and isinstance(curve, Function) and curve.name in ("N", "V")):
        return False
    return any(steady or at_the_end for _, at_the_end in _ends(board, members, part))


def _ends(board: Board, members: Sequence[Run], part: Part) -> Iterator[tuple[tuple[str, str], bool]]:
    """For each member, the joint to work from and the far one, and whether the question is right there."""
    run = board.layout.run(*subject(part).run)  # type: ignore[attr-defined]
    origin, way = (_point(board, run.nodes[0]), _point(board, run.nodes[-1]) - _point(board, run.nodes[0]))
    slack, place = SAME_PLACE * abs(way), _place(board, part)
    links = {link for link, _ in run.steps} if place is None else {_link_at(run, part, place)}
    for member in members:
        if links.intersection(link for link, _ in member.steps):
            joints = member.nodes[0], member.nodes[-1]
            along = {node: ((_point(board, node) - origin) / way).real * abs(way) for node in joints}
            there = [node for node in joints if place is not None and abs(along[node] - place) < slack]
            near = there[0] if there else min(joints, key=along.__getitem__)
            yield (near, joints[joints[0] == near]), bool(there)


def _place(board: Board, part: Part) -> float | None:
    """How far along its run it asks, if it asks at one place."""
    if isinstance(part.quantity, Ordinate):
        return float(part.quantity.distance(board.variant))
    return 0 if isinstance(part.quantity, EndForce | EndMoment) else None


def _link_at(run: Run, part: Part, place: float) -> int:
    slack = SAME_PLACE * float(run.length) * (-1 if getattr(part.quantity, "side", None) == "after" else 1)
    return run.steps[sum(float(mark) + slack < place for mark in run.distances[1:-1])][0]


def _point(board: Board, node: str) -> complex:
    return complex(*map(float, board.structure.nodes[node]))
