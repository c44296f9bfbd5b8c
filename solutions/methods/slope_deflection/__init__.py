"""Slope-deflection: end moments in terms of the joints' rotations and sways, which equilibrium then fixes."""

from solutions.board import in_a_list, words
from solutions.maths import Expansion, Label, Name, Term, worked
from solutions.methods.slope_deflection.balances import Balances
from solutions.methods.slope_deflection.members import member_equations
from solutions.solving import solve_together
from solutions.spans.factors import is_clamped
from solutions.spans.fixed_ends import find_fixed_end_moments
from solutions.spans.known import find_known_moments, state_free_ends
from solutions.spans.method import EndMomentMethod
from solutions.spans.span import Span, same
from solutions.steps import Words


class SlopeDeflection(EndMomentMethod):
    topics = ("slope-deflection",)

    def find_end_moments(self) -> None:
        skeleton, unknowns = self.skeleton, self.sway.unknowns
        self._name_the_unknowns(unknowns)
        find_known_moments(skeleton)
        find_fixed_end_moments(self.board, (span for span in skeleton.spans if self._bends(span)))
        moments = member_equations(self.sway)
        if unknowns:
            balances = Balances(self.sway, moments)
            self._solve(unknowns, balances.write())
            self._substitute(moments, balances.forces)

    def _bends(self, span: Span) -> bool:
        return span not in self.skeleton.released or span.back not in self.skeleton.released

    def _name_the_unknowns(self, unknowns: list[Name]) -> None:
        board, skeleton = self.board, self.skeleton
        board.step(
            "The unknown movements", "Take end moments and rotations ", Label("φ"), " as positive clockwise."
        )
        for node in (node for node in skeleton.nodes if is_clamped(board, node) and skeleton.at(node)):
            turn = skeleton.imposed_turn(node)
            why = f"the support at {node} " + ("does not turn" if same(turn, 0) else "is turned by this much")
            board.find(skeleton.turn(node), turn, note=why)
        if free := list(dict.fromkeys(end.near for end in skeleton.released)):
            board.say(
                "The moment at ",
                in_a_list(free),
                " is known from statics, as a span's end is free to turn there. The modified equation then "
                "does without that rotation.",
            )
            state_free_ends(skeleton)
        for sway in self.sway.sways:
            board.say(self._meaning(sway))
        if not unknowns:
            board.say("No movement is left unknown, so the member equations give the end moments at once.")
            return
        held = "No joint is free to sway. " * (not self.sway.sways)
        board.say(
            held, "The unknowns are " if unknowns[1:] else "The only unknown is ", in_a_list(unknowns), "."
        )

    def _meaning(self, sway: Name) -> Words:
        (node, axis), moved = self.sway.leaders[sway], self.sway.moved_by(sway)
        way = "down" if axis else "to the right"
        alike = [each.lstrip("_") for each, shift in moved.items() if all(map(same, shift, moved[node]))]
        said = words("Let ", in_a_list(alike), f" move {way} by ", sway)
        if others := [each for each in self.sway.shifts[node][axis].names if each is not sway]:
            said = words(said, ", on top of ", in_a_list(each for each in self.sway.sways if each in others))
        if len(alike) == len(moved):
            return words(said, ".")
        shifts = (
            words(each.lstrip("_"), " by (", worked(sway * x), "; ", worked(sway * y), ")")
            for each, (x, y) in moved.items()
            if each.lstrip("_") not in alike or all(map(float, (x, y)))
        )
        return words(
            said, ". No member changes its length, so in x and y this moves ", in_a_list(shifts), "."
        )

    def _solve(self, unknowns: list[Name], equations: list[Expansion]) -> None:
        board = self.board
        if unknowns[1:]:
            board.step("Solve the equations", "There are as many numbered equations as unknowns.")
            solve_together(board, unknowns, [equation.term() for equation in equations], show=False)
            return
        [unknown], [equation] = unknowns, equations
        board.step("Solve the equation", "Divide by the coefficient of ", unknown, ".")
        board.find(unknown, worked(-equation.coefficient(unknown, 0)) / worked(equation.coefficient(unknown)))

    def _substitute(self, moments: dict[Name, Term], forces: dict[Name, Term]) -> None:
        board = self.board
        board.step("End moments", "Put the movements back into the member equations.")
        for name, term in moments.items():
            board.find(name, term)
        if forces:
            board.say("The forces in the equations of sway follow.")
        for name, term in forces.items():
            board.find(name, term)


METHOD = SlopeDeflection
