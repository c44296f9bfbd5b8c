"""What a diagram is of, and what the structure has at each place along it."""

from analysis.functions.piecewise import Side
from analysis.structure import Couple, PointForce
from grader.answers.diagram.comparing import THIRD_FIGURE
from grader.answers.diagram.reading import run_of
from problems.notation import show
from problems.parts import Part
from problems.quantities import Function
from problems.units import Kind
from problems.variant import Variant


class Setting:
    """`subject` is N, V, M, `influence`, or "" for a displacement."""

    def __init__(self, variant: Variant, part: Part) -> None:
        self._variant, self._run, self._symbolic = variant, run_of(variant, part), bool(part.symbols)
        self._nodes = dict(zip(self._run.nodes, map(float, self._run.distances), strict=True))
        self.length = float(self._run.length)
        name = part.quantity.name if isinstance(part.quantity, Function) else "influence"
        self.subject: str = name if name in ("N", "V", "M", "influence") else ""

    def node(self, x: float) -> str:
        """The one that a distance means, allowing for its rounding."""
        nearest = min(self._nodes, key=lambda node: abs(self._nodes[node] - x))
        return nearest if abs(self._nodes[nearest] - x) <= THIRD_FIGURE * x else ""

    def exactly(self, x: float) -> float:
        return self._nodes.get(self.node(x), x)

    def is_end(self, x: float) -> bool:
        return self.node(x) in (self._run.nodes[0], self._run.nodes[-1])

    def has_support(self, x: float) -> bool:
        return bool(self._variant.structure.support_at(self.node(x)))

    def has_force(self, x: float) -> bool:
        return self._has(PointForce, x) or self.has_support(x)

    def has_couple(self, x: float) -> bool:
        return self._has(Couple, x)

    def is_joint(self, x: float) -> bool:
        """Whether members meet there that are not part of the run."""
        node = self.node(x)
        return bool(node) and len(self._variant.layout.ends_at(node)) > (1 if self.is_end(x) else 2)

    def is_corner(self, x: float) -> bool:
        """Whether it is a joint, and not a point of a beam that goes on beyond the run."""
        return self.is_joint(x) and self._variant.structure.kind != "beam"

    def is_free(self, x: float) -> bool:
        """Whether nothing at that end could hold the subject."""
        support = self._variant.structure.support_at(self.node(x))
        return not support or (self.subject == "M" and not support.holds_rotation)

    def is_hinge(self, x: float, side: Side) -> bool:
        """Whether the member on that side is pinned to something other than a support."""
        if not (node := self.node(x)) or (self.is_end(x) and not self.is_joint(x)):
            return False
        layout, nodes = self._variant.layout, self._run.nodes
        index = nodes.index(node)
        sides = [index + (1 if side == "after" else -1)] if self.is_joint(x) else [index - 1, index + 1]
        sides = [other for other in sides if 0 <= other < len(nodes)]
        return any("moment" in layout.released(*layout.end_at(node, nodes[other])) for other in sides)

    def words(self, start: float, end: float) -> str:
        """ "At B" or "From A to B". In symbols, a place with no name is told by the named nodes round it."""
        first, last = self._name(start), self._name(end)
        if first and last:
            return f"At {first}" if start == end else f"From {first} to {last}"
        named = [(at, node) for node, at in self._nodes.items() if not node.startswith("_")]
        before, after = [n for at, n in named if at <= start], [n for at, n in named if at >= end]
        return f"Between {before[-1]} and {after[0]}" if before and after else "Here"

    def _name(self, x: float) -> str:
        node = self.node(x)
        if node and not node.startswith("_"):
            return node
        return "" if self._symbolic else f"x = {show(x, self._variant.units.of(Kind.LENGTH).name, 4)}"

    def _has(self, kind: type[Couple | PointForce], x: float) -> bool:
        node = self.node(x)
        return any(isinstance(load, kind) and load.node == node for load in self._variant.structure.loads)
