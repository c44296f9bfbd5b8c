"""The applied loads as one force and one moment. The structure need not be stable."""

import numpy as np

from analysis.caching import cached_property
from analysis.errors import StructureError
from analysis.scalars import Scalar, agree, floats, stack
from analysis.solver import Model
from analysis.solver.mesh import TURN, X, Y
from analysis.solver.scales import NOISE


class Resultant:
    def __init__(self, model: Model) -> None:
        self._model = model

    @property
    def force(self) -> tuple[Scalar, Scalar]:
        x, y = (self._settled(sum(load[axis] for load in self._loads), 1) for axis in (2, 3))
        return x, y

    @cached_property
    def scale(self) -> Scalar:
        """The size of the forces that went into it, as a float."""
        size = self._model.layout.size
        sizes = [
            np.hypot(floats(fx), floats(fy)) + np.abs(floats(m)) / size for _, _, fx, fy, m in self._loads
        ]
        return stack(sizes).max(axis=-1, initial=0)

    def moment(self, node: str) -> Scalar:
        """Counter-clockwise, about a node."""
        x0, y0 = self._model.structure.nodes[node]
        total = sum(m + (x - x0) * fy - (y - y0) * fx for x, y, fx, fy, m in self._loads)
        return self._settled(total, self._model.layout.size)

    def position(self, start: str, end: str) -> Scalar:
        """How far from `start`, toward `end`, its line of action crosses the line through them."""
        if start == end:
            raise StructureError("A line needs two different nodes.")
        (fx, fy), (along_x, along_y) = self.force, self._model.layout.chord(start, end).tangent(0)
        across = self._settled(along_x * fy - along_y * fx, 1)
        if agree(across == 0):
            raise StructureError(
                f"The resultant is zero, or parallel to {start}-{end}, and never crosses it."
            )
        return self._model.arithmetic.settled(self.moment(start) / across, lambda: 0)

    def _settled(self, value: Scalar, arm: Scalar) -> Scalar:
        return self._model.arithmetic.settled(value, lambda: NOISE * self.scale * arm)

    @cached_property
    def _loads(self) -> list[tuple[Scalar, ...]]:
        """Each load as (x, y, Fx, Fy, couple)."""
        model, nodes = self._model, self._model.structure.nodes
        loading, elements = model.loading, model.elements
        loads: list[tuple[Scalar, ...]] = [(*nodes[node], x, y, 0) for node, x, y in loading.forces]
        loads += [(0, 0, 0, 0, couple[-1]) for couple in (*loading.couples, *loading.end_couples)]
        if line_loads := elements.line_loads(loading):
            # What holds an element's load from its end is the negative of the load's resultant there.
            held = elements.end_actions(elements.loaded(line_loads))
            for index, element in enumerate(model.mesh.elements):
                link = model.layout.links[element.link]
                (x, y), (dx, dy) = nodes[link.start], link.path.offset(element.high)
                loads.append((x + dx, y + dy, *(-held[..., index, slot][()] for slot in (X, Y, TURN))))
        return loads
