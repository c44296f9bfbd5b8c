"""Building frames: upright columns and level girders, rigidly joined."""

from collections.abc import Iterator

import numpy as np

from analysis.approximations.assumptions import Misfit, Term, solve_assuming
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, agree, floats
from analysis.solver import Model, Solution
from analysis.spans import Spans


def girder_inflection(model: Model) -> Solution:
    """Each girder has no moment at a tenth of its span from each end, and no axial force."""
    grid = Grid(model)
    grid.require_gravity()
    assumptions = []
    for girder in grid.girders:
        assumptions += [[Term("M", girder, girder.length * tenths / 10)] for tenths in (1, 9)]
        assumptions.append([Term("N", girder)])
    return solve_assuming(model, assumptions)


def portal(model: Model) -> Solution:
    """With hinges at mid-lengths, an inner column takes twice the shear of an outer one."""
    grid = Grid(model)
    assumptions = list(grid.side_load_hinges())
    for outer, *others in grid.storeys():
        assumptions += [
            [Term("V", column), Term("V", outer, weight=-1 if column is others[-1] else -2)]
            for column in others
        ]
    return solve_assuming(model, assumptions)


def cantilever(model: Model) -> Solution:
    """With the same hinges, a column's axial force is as its distance from the centroid of its storey's."""
    grid = Grid(model)
    assumptions = list(grid.side_load_hinges())
    for outer, *others in grid.storeys():
        xs = [model.structure.nodes[column.nodes[0]].x for column in (outer, *others)]
        arms = [x - sum(xs) / len(xs) for x in xs]
        assumptions += [
            [Term("N", column), Term("N", outer, weight=-arm / arms[0])]
            for column, arm in zip(others, arms[1:], strict=True)
        ]
    return solve_assuming(model, assumptions)


class Grid:
    """`columns` run upward and `girders` to the right, each from joint to joint. Overhangs are neither."""

    def __init__(self, model: Model) -> None:
        self._model = model
        structure, layout = model.structure, model.layout
        if structure.kind != "frame":
            raise Misfit(f"it is for a frame of columns and girders, not a {structure.kind}")
        if structure.arcs or structure.hinges or structure.releases or any(link.bar for link in layout.links):
            raise Misfit("it is for rigid joints and straight members, with no hinge, release, bar or arc")
        self.bases = {support.node: support.kind for support in structure.supports}
        self.columns: list[Run] = []
        self.girders: list[Run] = []
        spans = Spans(layout)
        for span in spans.all():
            if not spans.overhangs(span):
                self._sort(span)
        if not self.columns or not self.girders:
            raise Misfit("it needs columns, and girders between them")
        self._check_supports()

    def require_gravity(self) -> None:
        model = self._model
        loads = model.elements.line_loads(model.loading)
        sideways = [np.abs(floats(x)) for _, x, _ in model.loading.forces]
        if agree(sum([*sideways, loads[0].bound().sum(-1) if loads else 0]) > 0):
            raise Misfit("it is for vertical loads alone")
        if pinned := [node for node, kind in self.bases.items() if kind == "pin"]:
            raise Misfit(
                f"with no axial force in the girders, the pinned base {pinned[0]} cannot hold their end "
                "moments"
            )

    def require_side_loads(self) -> None:
        loading = self._model.loading
        joints = {girder.nodes[end] for girder in self.girders for end in (0, -1)} | self.bases.keys()
        if (
            loading.lines
            or loading.couples
            or loading.end_couples
            or not all(node in joints and agree(y == 0) for node, _, y in loading.forces)
        ):
            raise Misfit("it is for horizontal forces at the joints alone")

    def side_load_hinges(self) -> Iterator[list[Term]]:
        self.require_side_loads()
        for span in (*self.girders, *self.columns):
            if self.bases.get(span.nodes[0]) != "pin":
                yield [Term("M", span, span.length / 2)]

    def storeys(self) -> Iterator[list[Run]]:
        """The columns under each unbroken line of girders, from left to right."""
        next_joint = {girder.nodes[0]: girder.nodes[-1] for girder in self.girders}
        under = {column.nodes[-1]: column for column in self.columns}
        for joint in [joint for joint in next_joint if joint not in next_joint.values()]:
            storey = [under[joint]]
            while joint in next_joint:
                joint = next_joint[joint]
                storey.append(under[joint])
            yield storey

    def _sort(self, span: Run) -> None:
        layout = self._model.layout
        chord = layout.chord(span.nodes[0], span.nodes[-1])
        for along, across, spans in ((chord.dy, chord.dx, self.columns), (chord.dx, chord.dy, self.girders)):
            if agree(np.abs(floats(across)) <= SAME_PLACE * layout.size):
                spans.append(span if agree(along > 0) else layout.run(span.nodes[-1], span.nodes[0]))
                return
        raise Misfit(f"{span.name} is neither upright nor level")

    def _check_supports(self) -> None:
        tops = {column.nodes[-1] for column in self.columns}
        feet = {column.nodes[0] for column in self.columns} - tops
        for node in sorted(feet | self.bases.keys()):
            if node not in feet or self.bases.get(node) not in ("pin", "fixed"):
                raise Misfit(
                    f"the supports must be pinned or fixed, one at the foot of each column, unlike at {node}"
                )
        for girder in self.girders:
            if not {girder.nodes[0], girder.nodes[-1]} <= tops:
                raise Misfit(f"the girder {girder.name} does not stand on a column at each end")
