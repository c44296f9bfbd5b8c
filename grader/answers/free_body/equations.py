"""An equation of equilibrium as it is typed, and the numbers in it."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from analysis.scalars import Array
from grader.answers.free_body.units import without_units
from grader.reading.arithmetic import read_arithmetic
from grader.reading.formulas import Formula
from grader.reading.symbols import vocabulary
from grader.reading.text import Unreadable
from problems.expressions.tree import Expression, Name, Operation, names_in
from problems.expressions.writing import as_answer
from problems.parts import Part
from problems.units import Units

_SUM = re.compile(r"[Σ∑]|\b(?:sum|sigma)", re.IGNORECASE)
_AFTER_TITLE = re.compile(r":|=>|->|[⇒⟹]|(?<=0) ?[→;]")
_NOISE = 1e-12
_THREE_FIGURES = 0.005


class Terms(NamedTuple):
    """`unknowns` times their values, and the `knowns`, add up to zero."""

    unknowns: Array  # a coefficient for each arrow
    knowns: Array
    title: str
    states_value: bool


@dataclass(frozen=True)
class Equation:
    """`title` is what stood before it, such as ΣM_A. It helps to explain a mistake, and is not marked."""

    title: str
    left: Expression
    right: Expression

    def __str__(self) -> str:
        return f"{as_answer(self.left)} = {as_answer(self.right)}"

    def terms(self, names: Sequence[str], symbols: Mapping[str, float]) -> Terms:
        """NaN where a term has no value."""
        unknowns, knowns, sizes = np.zeros(len(names)), [], np.zeros(len(names))
        zeros = {**symbols, **dict.fromkeys(names, 0.0)}
        for sign, term in (*_summands(self.left, 1), *_summands(self.right, -1)):
            formula = Formula(term, factor=sign)
            knowns.append(constant := formula.at(zeros))
            for index, name in enumerate(names):
                if name in formula.symbols:
                    step = max(1.0, abs(constant))
                    share = (formula.at(zeros | {name: step}) - constant) / step
                    unknowns[index] += share
                    sizes[index] += abs(share)
        unknowns[abs(unknowns) < _NOISE * sizes] = 0
        sides = (self.left, self.right), (self.right, self.left)
        stated = any(isinstance(one, Name) and names_in(other).isdisjoint(names) for one, other in sides)
        return Terms(unknowns, np.array([known for known in knowns if known]), self.title, stated)


def read_equation(text: str, unknowns: Sequence[str], part: Part, units: Units) -> Equation:
    *titles, rest = _AFTER_TITLE.split(text)
    if {"AE", "IE"} & set(unknowns):  # a bar's force, which must not be taken for a stiffness
        rest = re.sub("(?<=[AI])E", "_E", rest)
    sides = [side.strip() for side in rest.split("=")]
    if len(sides) > 1 and _SUM.search(sides[0]):  # ΣFy = Ay − 12 = 0, or ΣFy = 0 = Ay − 12
        titles.append(sides.pop(0))
    if len(sides) < 2 or not all(sides):
        raise Unreadable("Write out its terms, with one = sign, like Ay + By - 12 = 0.")
    names = vocabulary(*unknowns, *part.symbols)
    sides = [side.strip() for side in without_units("=".join(sides), units, names).split("=")]
    try:
        formulas = [read_arithmetic(side, names, angles=part.angles) for side in sides]
    except Unreadable as error:
        ours = "your unknowns" + " and the problem's symbols" * bool(part.symbols)
        message = str(error).replace("this problem's symbols", ours)
        raise Unreadable(message if unknowns else "Place and name the unknowns that it uses.") from None
    left, right = (formula.expression for formula in _two_sides(formulas, unknowns, part.symbols))
    if max(_degree(side, set(unknowns)) for side in (left, right)) > 1:
        raise Unreadable("An unknown may only be multiplied by what is known. Look for a missing + or -.")
    return Equation(" ".join(titles), left, right)


def _two_sides(sides: list[Formula], unknowns: Sequence[str], symbols: Sequence[str]) -> list[Formula]:
    """Of a chain such as Ey + V = 24 + 20 = 44, the side with the unknowns and the first without."""
    if len(sides) == 2:
        return sides
    known = [side for side in sides if side.symbols.isdisjoint(unknowns)]
    if len(known) != len(sides) - 1:
        raise Unreadable("Give each equation a line of its own, with one = sign.")
    samples = {name: 1 + math.sqrt(place) / math.e for place, name in enumerate(symbols, 2)}
    first, *others = (side.at(samples) for side in known)
    if not all(math.isclose(first, other, rel_tol=_THREE_FIGURES, abs_tol=_NOISE) for other in others):
        raise Unreadable("Its sides without unknowns are not equal. Check them, or keep only one = sign.")
    return [side for side in sides if side is known[0] or not side.symbols.isdisjoint(unknowns)]


def _summands(node: Expression, sign: int) -> Iterator[tuple[int, Expression]]:
    match node:
        case Operation("+" | "-" as operator, (left, right)):
            yield from _summands(left, sign)
            yield from _summands(right, sign if operator == "+" else -sign)
        case Operation("neg", (operand,)):
            yield from _summands(operand, -sign)
        case _:
            yield sign, node


def _degree(node: Expression, unknowns: set[str]) -> int:
    """In the unknowns. Whatever is not linear has more than 1."""
    match node:
        case Name(name):
            return int(name in unknowns)
        case Operation("+" | "-" | "neg", arguments):
            return max(_degree(argument, unknowns) for argument in arguments)
        case Operation("*", arguments):
            return sum(_degree(argument, unknowns) for argument in arguments)
        case Operation("/", (above, below)):
            return _degree(above, unknowns) + 2 * _degree(below, unknowns)
    return 2 * bool(names_in(node) & unknowns)
