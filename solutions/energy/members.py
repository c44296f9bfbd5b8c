"""What stores energy or does work: lengths of member, bars, springs, and supports that settle."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import NamedTuple

from solutions.energy.cases import Released
from solutions.energy.redundants import Prop, Tie
from solutions.maths import ZERO, Expansion, Name, Number, Term, expand, signed, summands
from solutions.maths.terms import Sum
from solutions.statics import Case


class Share(NamedTuple):
    """A member's part in a sum of work: as it is set up, any line in between, and what it comes to."""

    written: tuple[Term, ...]
    value: Expansion


class Member(ABC):
    """`letter` is that of the force which strains it."""

    name: str
    letter: str

    @abstractmethod
    def force(self, case: Case) -> Term:
        """In terms of the loads, and of names that statics can find."""

    @abstractmethod
    def share(self, real: Expansion, virtual: Expansion) -> Share:
        """The work that the `virtual` force does as the `real` one strains the member."""


def times(real: Expansion, virtual: Expansion) -> Term:
    """Each in its own brackets, or one of them squared."""
    one, other = (Sum(summands(each.term())) for each in (real, virtual))
    return one * other if real - virtual else one**2


@dataclass(eq=False)
class Bar(Member):
    name: str
    tie: Tie
    length: Term
    stiffness: Term
    letter = "N"

    def force(self, case: Case) -> Name:
        return self.tie.name(case)

    def share(self, real: Expansion, virtual: Expansion) -> Share:
        value = real * virtual * self.length / self.stiffness
        return Share((times(real, virtual) * self.length / self.stiffness,), value)


@dataclass(eq=False)
class _Held(Member):
    name: str
    prop: Prop
    letter = "R"

    def force(self, case: Case) -> Term:
        if self.prop.component in case.unknowns.reactions(self.prop.node):
            return self.prop.name(case)
        return case.acting.get(self.prop, ZERO) if isinstance(case, Released) else ZERO


@dataclass(eq=False)
class Spring(_Held):
    stiffness: Term

    def share(self, real: Expansion, virtual: Expansion) -> Share:
        return Share((times(real, virtual) / self.stiffness,), real * virtual / self.stiffness)


@dataclass(eq=False)
class Settlement(_Held):
    """The support moves by `amount` along the reaction, whatever the real force is."""

    amount: Number

    def share(self, real: Expansion, virtual: Expansion) -> Share:
        written = Sum(summands(virtual.term())) * Sum((signed(self.amount.value),))
        return Share((-written,), -virtual * expand(self.amount))
