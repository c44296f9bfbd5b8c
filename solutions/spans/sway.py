"""How the joints can move while no member changes its length."""

from collections.abc import Iterator
from itertools import permutations

from analysis.scalars import Scalar
from analysis.structure.supports import Restraint
from problems.units import Kind
from solutions.errors import Unfit
from solutions.maths import ZERO, Expansion, Name, Term, expand, signed, total
from solutions.spans.skeleton import Skeleton
from solutions.spans.span import Span
from solutions.statics import Action, Body, Case

Shift = tuple[Expansion, Expansion]


class Sway:
    """`shifts` has each joint's movement in x and y, from the settlements and the unknown `sways`.

    `leaders` has the joint and the axis that each sway is measured by: to the right, or down.
    """

    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton = skeleton
        self.leaders = {
            Name("Δ", f"{axis}{node}", Kind.DISPLACEMENT): (node, axis)
            for axis in (0, 1)
            for node in skeleton.nodes
        }
        x, y = (
            {node: expand(name) for name, (node, along) in self.leaders.items() if along == axis}
            for axis in (0, 1)
        )
        self.shifts: dict[str, Shift] = {node: (x[node], -y[node]) for node in skeleton.nodes}
        self._constrain()
        for name in list(self.leaders):
            if not self.turned_by(name) and not any(
                self.along(each).coefficient(name) for each in self.springs
            ):
                self._replace(name, Expansion())  # a beam on rollers, sliding along
                del self.leaders[name]
        self._by_storeys()
        self.sways = sorted(self.leaders, key=self._place)
        for count, name in enumerate(self.sways, 1):
            name.subscript = str(count) * (len(self.sways) > 1)

    @property
    def unknowns(self) -> list[Name]:
        """The joints' rotations, and the sways."""
        return [*map(self.skeleton.turn, self.skeleton.joints), *self.sways]

    @property
    def restraints(self) -> list[Restraint]:
        """Those against translation."""
        supports = self.skeleton.board.structure.supports
        return [each for support in supports for each in support.restraints() if not float(each.axis[2])]

    @property
    def springs(self) -> list[Restraint]:
        return [each for each in self.restraints if each.stiffness is not None]

    def along(self, restraint: Restraint) -> Expansion:
        """How far its joint moves along it, beyond any settlement."""
        shares = zip(self.shifts[restraint.node], restraint.axis, strict=False)
        return sum(
            (u * share for u, share in shares if abs(float(share)) > 1e-12),
            -Expansion.of(restraint.settlement),
        )

    def offset(self, span: Span) -> Expansion:
        """How far one end moves across the span against the other: positive if that turns it clockwise."""
        dx, dy = self._apart(span)
        return dx * span.way.y - dy * span.way.x

    def turned_by(self, sway: Name) -> list[Span]:
        return [span for span in self.skeleton.spans if self.offset(span).coefficient(sway)]

    def moved_by(self, sway: Name) -> dict[str, tuple[Scalar, Scalar]]:
        """The joints that it moves, and how far when it is 1."""
        shares = {node: (x.coefficient(sway), y.coefficient(sway)) for node, (x, y) in self.shifts.items()}
        return {node: (x.number, y.number) for node, (x, y) in shares.items() if x or y}

    def unit_turn(self, sway: Name, span: Span) -> Scalar:
        """Of the span's chord, clockwise, when the sway is 1."""
        return (self.offset(span).coefficient(sway) / span.run.length).number

    def work_of_loads(self, sway: Name) -> Term:
        """When the sway is 1, each span stays straight, and no joint turns."""
        skeleton, terms = self.skeleton, []
        for node in skeleton.nodes:
            bodies = [
                Body(frozenset({node}), frozenset()),
                *map(skeleton.overhangs.get, skeleton.hanging_at(node)),
            ]
            terms += [term for body in bodies if body for term in self._work(sway, body, node, 0)]
        for span in skeleton.spans:
            terms += self._work(sway, span.body, span.near, self.unit_turn(sway, span))
        return total(terms)

    def _work(self, sway: Name, body: Body, node: str, turn: Scalar) -> Iterator[Term]:
        """On a body that moves with a joint, and turns clockwise about it."""
        board = self.skeleton.board
        (x, y), (u, v) = board.structure.nodes[node], self.moved_by(sway).get(node, (0, 0))

        def travel(action: Action) -> Expansion:
            if not action.way:
                return Expansion.of(-action.turn * turn)
            dx, dy = Expansion.of(action.at[0]) - x, Expansion.of(action.at[1]) - y
            return (dy * turn + u) * action.way.x + (v - dx * turn) * action.way.y

        for action in Case.own(board).loads(body):
            yield action.size * signed(travel(action).number) if travel(action) else ZERO

    def _apart(self, span: Span) -> Shift:
        (x, y), (far_x, far_y) = self.shifts[span.near], self.shifts[span.far]
        return far_x - x, far_y - y

    def _constrain(self) -> None:
        for restraint in self.restraints:
            if restraint.stiffness is None:
                self._hold(self.along(restraint))
        for span in self.skeleton.spans:
            dx, dy = self._apart(span)
            self._hold(dx * span.way.x + dy * span.way.y)

    def _hold(self, movement: Expansion) -> None:
        """Make it zero, at the cost of the last unknown in it."""
        names = [name for name in self.leaders if name in movement.names]
        if names:
            self._replace(names[-1], -movement.coefficient(names[-1], 0) / movement.coefficient(names[-1]))
            del self.leaders[names[-1]]
        elif movement:
            raise Unfit("The supports move in a way that would stretch a member.")

    def _replace(self, name: Name, value: Expansion) -> None:
        self.shifts = {
            node: (x.at({name: value}), y.at({name: value})) if name in x.names | y.names else (x, y)
            for node, (x, y) in self.shifts.items()
        }

    def _by_storeys(self) -> None:
        """Let a floor carry those above it along, so that each sway leans the columns of one storey."""
        level = [name for name, (_, axis) in self.leaders.items() if axis == 0]
        for upper, lower in permutations(sorted(level, key=self._place, reverse=True), 2):
            before, count = self.shifts, len(self.turned_by(lower))
            self._replace(upper, expand(upper + lower))
            if self._place(upper)[0] <= self._place(lower)[0] or len(self.turned_by(lower)) >= count:
                self.shifts = before

    def _place(self, name: Name) -> tuple[float, float]:
        x, y = self.skeleton.board.structure.nodes[self.leaders[name][0]]
        return float(y), float(x)
