"""A beam as the methods for its elastic curve see it: one line, with supports, hinges and stiffnesses."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise, permutations
from math import isclose
from typing import NamedTuple

from analysis.caching import cached_property
from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.quantities.wording import pair_name
from problems.units import Kind, Powers
from solutions.board import Board, in_a_list, words
from solutions.maths import EI, ONE, ZERO, Name, Number, Term, expand, number, signed, worked
from solutions.statics import Case
from solutions.steps import Words

DEFLECTION, SLOPE = 0, 1  # how often v is differentiated
_MOTIONS = {DEFLECTION: ("uy", "ky"), SLOPE: ("rz", "kr")}
_OF_E_AND_I = Powers(1, -2), Powers(0, 4)


class Hold(NamedTuple):
    """A support sets the deflection, or the counter-clockwise rotation on one `side`, to `value`."""

    node: str
    x: Scalar
    order: int
    side: Side
    reaction: Name
    value: Term
    springy: bool


@dataclass(frozen=True, eq=False)
class Beam:
    """x is measured along `run`, which goes to the right if `way` is 1, and to the left if it is −1."""

    board: Board
    way: int = 1

    @property
    def case(self) -> Case:
        return Case.own(self.board)

    @cached_property
    def run(self) -> Run:
        nodes = self.board.structure.nodes
        order = sorted(nodes, key=lambda node: self.way * float(nodes[node][0]))
        return self.board.layout.run(order[0], order[-1])

    @cached_property
    def reversed(self) -> "Beam":
        return Beam(self.board, -self.way)

    def before(self, a: Scalar, b: Scalar) -> bool:
        return float(a) < float(b) - SAME_PLACE * float(self.run.length)

    def same(self, a: Scalar, b: Scalar) -> bool:
        return not self.before(a, b) and not self.before(b, a)

    def node_at(self, x: Scalar) -> str:
        """Nothing where there is none, or it has no letter in the figure."""
        nodes = zip(self.run.nodes, self.run.distances, strict=True)
        return next((node for node, at in nodes if self.same(at, x) and not node.startswith("_")), "")

    @property
    def origin(self) -> str:
        return self.node_at(0) or f"the {'left' if self.way > 0 else 'right'} end"

    def where(self, x: Scalar) -> Words:
        if self.node_at(x) or self.same(x, 0):
            return words(self.node_at(x) or self.origin)
        return words("the point ", self.board.amount(x, Kind.LENGTH), f" from {self.origin}")

    def between(self, a: Scalar, b: Scalar) -> Words:
        if self.node_at(a) and self.node_at(b):
            return words(pair_name(self.node_at(a), self.node_at(b)))
        return words("the length from ", self.where(a), " to ", self.where(b))

    def way_of(self, run: Run) -> int:
        """1 if a run goes the way that x does."""
        return 1 if self.before(*(self.run.distance_to(run.nodes[end]) for end in (0, -1))) else -1

    def rigid_sides(self, node: str) -> list[Side]:
        """The sides of a node on which the beam turns with it."""
        layout, index = self.board.layout, self.run.nodes.index(node)
        neighbours: dict[Side, int] = {"before": index - 1, "after": index + 1}
        return [
            side
            for side, other in neighbours.items()
            if 0 <= other < len(self.run.nodes)
            and "moment" not in layout.released(*layout.end_at(node, self.run.nodes[other]))
        ]

    @cached_property
    def hinges(self) -> list[Scalar]:
        inner = self.run.nodes[1:-1]
        return [self.run.distance_to(node) for node in inner if len(self.rigid_sides(node)) < 2]

    @cached_property
    def holds(self) -> list[Hold]:
        return [hold for node in self.run.nodes for hold in self._holds_at(node)]

    def _holds_at(self, node: str) -> Iterator[Hold]:
        support, reactions = self.board.structure.support_at(node), self.case.unknowns.reactions(node)
        for component in reactions:
            order = SLOPE if component == "Rm" else DEFLECTION
            sides: list[Side] = self.rigid_sides(node) if order == SLOPE else ["before"]
            if support and component != "Rx" and sides:
                (motion, spring), force = _MOTIONS[order], self.case.reaction(node, component)
                give = force / Number(support.springs[spring]) if spring in support.springs else ZERO
                value = signed(support.move.get(motion, 0)) - give
                yield Hold(
                    node.lstrip("_"),
                    self.run.distance_to(node),
                    order,
                    sides[0],
                    force,
                    value,
                    give is not ZERO,
                )

    @cached_property
    def _stiffnesses(self) -> list[Term]:
        return [self.board.stiffness("EI", link) or ONE for link, _ in self.run.steps]

    @cached_property
    def rigidity(self) -> Term:
        """What is written as EI: the bare name, or else the least of the beam's stiffnesses."""
        if self.board.variant.bare_stiffness():
            return EI
        least = min(self._stiffnesses, key=lambda each: float(number(each)))
        if self.board.variant.problem.symbols:
            return least
        return self.board.kept(Beam, lambda: Name("EI", kind=Kind.BENDING_STIFFNESS, value=least))

    def ratio(self, x: Scalar) -> Term:
        """The stiffness just after a place, as a multiple of `rigidity`."""
        step = sum(not self.before(x, mark) for mark in self.run.distances[1:-1])
        return worked(self._stiffnesses[step] / self.rigidity)

    @cached_property
    def steps(self) -> list[Scalar]:
        """Where the stiffness changes."""
        pairs = zip(self.run.distances[1:], self._stiffnesses, self._stiffnesses[1:], strict=False)
        return [x for x, before, after in pairs if expand(before - after)]

    def introduce_stiffness(self) -> None:
        """In the current step: the value of EI, and the lengths that have a multiple of it."""
        board, rigidity = self.board, self.rigidity
        if isinstance(rigidity, Name) and rigidity.value:
            board.show(rigidity, *self._from_e_and_i(), rigidity.value, kind=rigidity.kind)
        marks = [0, *self.steps, self.run.length]
        others: list[Words] = [
            words(self.ratio(a) * rigidity, " in ", self.between(a, b))
            for a, b in pairwise(marks)
            if self.ratio(a) is not ONE
        ]
        if others:
            board.say("The stiffness is ", in_a_list(others), ", which divides the moment there.")

    def _from_e_and_i(self) -> list[Term]:
        """The product of two parameters in the file's units, if that is what EI is."""
        variant = self.board.variant
        given = [(each.unit.powers, name) for name, each in variant.problem.parameters.items() if each.unit]
        for (of_e, e), (of_i, i) in permutations(given, 2):
            values = variant.scope.values[e], variant.scope.values[i]
            if (of_e, of_i) == _OF_E_AND_I and isclose(values[0] * values[1], number(self.rigidity)):
                return [Number(values[0]) * Number(values[1])]
        return []
