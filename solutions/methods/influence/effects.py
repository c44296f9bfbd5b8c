"""What an influence line is of, written in the forces that statics finds."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from analysis.influence import Effect, SectionEffect
from analysis.scalars import SAME_PLACE, Scalar
from problems.quantities import Quantity, Reaction
from problems.quantities.wording import uncapitalised
from solutions.asked.reactions import in_unknowns
from solutions.board import Board
from solutions.errors import Unfit
from solutions.maths import Name, Term, names_in, signed, total
from solutions.maths.algebra import Values
from solutions.statics import Action, Case, Cut
from solutions.statics.actions import negated
from solutions.statics.sections import Holding, cuts_at


@dataclass(frozen=True)
class Subject:
    """A number at one place."""

    quantity: Quantity
    effect: Effect
    label: Name  # it never gets a value
    noun: str

    @classmethod
    def of(cls, board: Board, quantity: Quantity) -> "Subject":
        label = quantity.label(board.variant)
        symbol = label.symbol
        if isinstance(quantity, Reaction) and quantity.component in ("Rx", "Ry"):
            symbol = board.conventions.reaction(quantity.node, quantity.component[1])
        assert symbol
        name = Name(symbol.letter, symbol.subscript, quantity.kind, label.sense)
        noun = uncapitalised(label.description)
        return cls(quantity, quantity.effect(board.variant), name, noun)

    @property
    def letters(self) -> str:
        """Which of N, V and M it is made of."""
        effect = self.effect
        weights = effect.weights if isinstance(effect, SectionEffect) else {}
        return "".join(name for name, weight in weights.items() if weight != 0)

    def bar(self, case: Case) -> int | None:
        """The bar whose force it is."""
        if not isinstance(effect := self.effect, SectionEffect):
            return None
        slack = SAME_PLACE * float(effect.run.length) * (-1 if effect.side == "after" else 1)
        step = sum(float(mark) + slack < float(effect.distance) for mark in effect.run.distances[1:-1])
        link = effect.run.steps[step][0]
        return link if link in case.unknowns.bars else None

    def cut(self, case: Case, holding: Holding | None = None) -> Cut | None:
        """None for a reaction or a bar's force, which have names of their own."""
        effect = self.effect
        if not isinstance(effect, SectionEffect) or self.bar(case) is not None:
            return None
        cuts = [
            c for c in cuts_at(case, effect.run, effect.distance, effect.side) if holding in (None, c.holding)
        ]
        if not cuts:
            raise Unfit(f"No single cut through {effect.run.name} parts the structure.")

        def cost(cut: Cut) -> float:
            """Each force has a formula for each stretch, so few count for more than known ones do."""
            names = names_in(self.term(case, cut))
            return len(names) + 0.6 * len(case.missing(*names)) + 0.7 * len(set(names) - set(case.reactions))

        cuts.sort(key=cost)
        return next((cut for cut in cuts if cut.is_solvable(self.letters)), cuts[0])

    def term(
        self, case: Case, cut: Cut | None, loads: Sequence[Action] = (), sample: Values | None = None
    ) -> Term:
        """`loads` act on the cut's body beside the case's own, and their arms are as at `sample`."""
        if isinstance(self.quantity, Reaction):
            return in_unknowns(case, self.quantity)
        assert isinstance(self.effect, SectionEffect)
        weights = self.effect.weights
        if cut is None:
            link = self.bar(case)
            assert link is not None
            return _weighted(weights.get("N", 0), case.unknowns.bar(link))
        force = partial(replace(cut, sample=sample or {}).force, actions=[*cut.actions, *loads])
        return total(_weighted(weight, force(name)) for name, weight in weights.items() if weight != 0)


def _weighted(weight: Scalar, force: Term) -> Term:
    if abs(abs(float(weight)) - 1) > 1e-12:
        return signed(weight) * force
    return force if float(weight) > 0 else negated(force)
