"""An equation of equilibrium for each unknown: the moments on a joint, or the forces that a sway moves."""

from functools import reduce
from operator import or_

from solutions.board import in_a_list, words
from solutions.maths import (
    ZERO,
    Expansion,
    Label,
    Name,
    Number,
    Term,
    expand,
    filled,
    names_in,
    signed,
    summands,
    total,
    worked,
)
from solutions.methods.slope_deflection.members import collected
from solutions.spans.known import draw_joint
from solutions.spans.span import Span, same
from solutions.spans.sway import Sway
from solutions.statics import SUM_X, SUM_Y, Body, Case, ForceSum, MomentSum, written


class Balances:
    """`moments` has the end moments in the unknowns. `forces` gets the shears, in the end moments."""

    def __init__(self, sway: Sway, moments: dict[Name, Term]) -> None:
        self.sway, self.skeleton, self.board = sway, sway.skeleton, sway.skeleton.board
        self.case = Case.own(self.board)
        self.forces: dict[Name, Term] = {}
        self._values = dict(moments)
        self._equations: list[Expansion] = []

    def write(self) -> list[Expansion]:
        """Each of them is zero."""
        couples = any(self.skeleton.couple(node) is not ZERO for node in self.skeleton.joints)
        if self.skeleton.joints:
            self.board.step(
                "Equilibrium of the joints" if self.skeleton.joints[1:] else "Equilibrium of the joint",
                "Each member pushes back on a joint with the opposite of its end moment. So the end "
                "moments there add up to "
                + ("any clockwise couple that is applied to it." if couples else "zero."),
            )
        for node in self.skeleton.joints:
            self._joint(node)
        for sway in self.sway.sways:
            moved = self.sway.moved_by(sway)
            axis = self.sway.leaders[sway][1]
            if all(same(shift[1 - axis], 0) and same(shift[axis], (1, -1)[axis]) for shift in moved.values()):
                self._shear(list(moved), (SUM_X, SUM_Y)[axis])
            else:
                self._virtual_work(sway)
        return self._equations

    def _joint(self, node: str) -> None:
        board, skeleton = self.board, self.skeleton
        ends = [*skeleton.at(node), *skeleton.hanging_at(node)]
        draw_joint(skeleton, node)
        moments = total(end.moment for end in ends)
        support = board.structure.support_at(node)
        if support and "kr" in support.springs:
            board.say(f"The spring at {node} resists with its stiffness times the rotation.")
            moments += Number(support.springs["kr"]) * (skeleton.turn(node) - skeleton.imposed_turn(node))
        self._state(moments, skeleton.couple(node), words(Label("ΣM", node.lstrip("_")), " = 0"))

    def _shear(self, nodes: list[str], balance: ForceSum) -> None:
        """Of the joints that move as one, with all that moves with them."""
        board, skeleton, case = self.board, self.skeleton, self.case
        carried = [span.body for span in skeleton.spans if span.near in nodes and span.far in nodes]
        carried += [body for end, body in skeleton.overhangs.items() if end.near in nodes]
        body = reduce(or_, carried, Body(frozenset(nodes), frozenset()))
        cut = [end for end in skeleton.ends if end.near in nodes and end.far not in nodes]
        name = body.name(board.layout)
        board.step(
            f"Shear of the storey under {name.removeprefix('the part ')}"
            if balance is SUM_X and carried
            else f"Shears on {name}",
            f"The sway needs an equation of its own: the forces along it on {name} must balance.",
        )
        for end in cut:
            self._end_shear(end, balance)
        self._springs(nodes)
        board.say(f"Now cut {name} free.")
        case.draw(body)
        self._state(written(case, body, balance), ZERO, balance.lead)

    def _end_shear(self, end: Span, balance: ForceSum) -> None:
        board, case = self.board, self.case
        across = names_in(balance.of(case.unknowns.on_end(end.end).values()))
        if not across or across[0] in self._values:
            return
        [force], centre = across, MomentSum(board.structure.nodes[end.far], end.far.lstrip("_"))
        board.say(
            f"Moments about {centre.name} on {end.forward.name} alone give ", force, " from its end moments."
        )
        case.draw(end.body)
        equation = written(case, end.body, centre)
        board.show(equation, ZERO, lead=centre.lead)
        arm = expand(equation).coefficient(force).number
        rest = total(
            each if float(arm) < 0 else -each for each in summands(equation) if force not in names_in(each)
        )
        self._define(force, rest / Number(abs(arm)))

    def _springs(self, nodes: list[str]) -> None:
        for spring in self.sway.springs:
            force = self.case.reaction(spring.node, "Rx" if float(spring.axis[0]) else "Ry")
            if spring.node in nodes and force not in self._values:
                self.board.say(
                    f"The spring at {spring.node} pushes back with its stiffness times its movement."
                )
                self._define(force, -(Number(spring.stiffness) * self.sway.along(spring).term()))

    def _virtual_work(self, sway: Name) -> None:
        board, moved = self.board, self.sway.moved_by(sway)
        board.step(
            "The equation of sway" + f" {sway.subscript}" * bool(sway.subscript),
            "The joints do not all move alike, so use virtual work. Let ",
            sway,
            " be 1, with the members straight and the joints not turning. The end moments of ",
            in_a_list(span.name for span in self.sway.turned_by(sway)),
            " work through their chord's rotation, and each load through the distance that it moves "
            "along its own line. In equilibrium the sum is zero.",
        )
        self._springs(list(moved))
        terms = [
            total(end.moment for end in (span, span.back) if expand(end.moment))
            * signed(self.sway.unit_turn(sway, span))
            for span in self.sway.turned_by(sway)
        ]
        for spring in self.sway.springs:
            force = self.case.reaction(spring.node, "Rx" if float(spring.axis[0]) else "Ry")
            terms.append(force * signed(self.sway.along(spring).coefficient(sway).number))
        self._state(total([*terms, self.sway.work_of_loads(sway)]), ZERO, words(Label("ΣW"), " = 0"))

    def _define(self, force: Name, term: Term) -> None:
        self.forces[force], self._values[force] = term, collected(self.sway, expand(term, self._values))
        self.board.show(force, term, self._values[force])

    def _state(self, left: Term, right: Term, lead: object) -> None:
        """Show an equation, then with the member equations put in, and then collected."""
        board, equation = self.board, expand(left - right, self._values)
        unknowns = self.sway.unknowns
        if all(
            float(value) < 0 for value in (equation - equation.at(dict.fromkeys(unknowns, 0))).parts.values()
        ):
            equation = -equation
        rest = equation.at(dict.fromkeys(unknowns, 0))
        self._equations.append(equation)
        board.show(left, right, lead=lead)
        board.show(filled(left, self._values), right)
        number = f"equation {len(self._equations)}" * (len(unknowns) > 1)
        board.show(collected(self.sway, equation - rest), worked(-rest), note=number)
