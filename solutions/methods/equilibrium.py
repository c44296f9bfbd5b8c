"""Reactions and hinge forces from free bodies alone."""

from solutions.errors import Unfit
from solutions.methods.base import Method


class Equilibrium(Method):
    def vet(self) -> None:
        if self.board.variant.numeric.model.degree > 0:
            raise Unfit("PLACEHOLDER")

    def work(self) -> None: ...


METHOD = Equilibrium
