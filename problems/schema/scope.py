"""The names of one variant, or of a batch, and the reading of values in their light."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar

from analysis.arithmetic import Arithmetic
from analysis.caching import cached_property
from analysis.errors import MechanismError, StructureError
from analysis.scalars import Scalar
from analysis.structure import AXES, Direction
from problems.errors import ProblemError, located, suggestion
from problems.expressions.evaluation import CONSTANTS, evaluate
from problems.expressions.tree import Expression, Name, names_in
from problems.files.document import Text
from problems.schema.base import FLAGS, Written, expression_of, keyword

T = TypeVar("T")

_STIFFEN = " To hold it, add a support or a member, or take out a hinge or a release."


class UnknownName(ProblemError):
    def __init__(self, name: str, known: Collection[str]) -> None:
        nearest = suggestion(name, known, "parameters") or " Add it under parameters."
        super().__init__(f"There is no parameter called {name}.{nearest}")
        self.name = name


class Scope:
    """`values` are the parameters' values, in the file's units. Wherever a word goes, so may a parameter.

    `hand` is −1 where the structure is to be reflected left to right, and otherwise 1.
    """

    def __init__(
        self, values: Mapping[str, Any], nodes: Collection[str], mirror: Text | None, arithmetic: Arithmetic
    ) -> None:
        self.arithmetic = arithmetic
        self.values = values
        self.nodes = nodes
        self._mirror = mirror
        self._lines: list[tuple[object, int]] = []

    @cached_property
    def hand(self) -> int:
        return -1 if self._mirror and self.flag(self._mirror) else 1

    def number(self, written: Written) -> Scalar:
        with located(written.line, about=written.text):
            return self.value_of(written.tree)

    def value_of(self, tree: Expression) -> Scalar:
        self.check_names(tree)
        value = evaluate(tree, self.values, self.arithmetic)
        if isinstance(value, str):
            raise ProblemError(f'This is the word "{value}", where a number is needed.')
        return value

    def check_names(self, tree: Expression, also: Collection[str] = ()) -> None:
        for name in sorted(names_in(tree).difference(self.values, CONSTANTS, also)):
            if name == "x":
                raise ProblemError("x, the distance along a run, can be used only in a distributed load.")
            if name in self.nodes:
                raise ProblemError(f"{name} is a node, where a number is needed.")
            raise UnknownName(name, self.values)

    def word(self, text: Text) -> Text:
        """The word that a parameter of this name holds, or else the text itself."""
        value = self.values.get(text)
        return Text(value, text.line) if isinstance(value, str) else text

    def keyword(self, text: Text, allowed: tuple[str, ...], noun: str) -> Any:
        return keyword(self.word(text), allowed, noun)

    def flag(self, text: Text) -> bool:
        return self.keyword(text, FLAGS, "yes or no") in ("yes", "true")

    def is_none(self, text: Text) -> bool:
        return self.word(text).lower() == "none"

    def node(self, text: Text) -> str:
        name = self.word(text)
        if name in self.nodes:
            return str(name)
        fix = suggestion(name, self.nodes, "nodes")
        if re.search(r", *[^\W\d]", name):
            fix = f" Put a list in brackets: [{name}]."
        elif name in self.values or re.search(r"^[\d.]|[*/+]", name):
            fix = " A distance will not do here: add a node there under nodes, and give its name."
        raise ProblemError(f"There is no node called {name}.{fix}", text.line)

    def run(self, text: Text) -> tuple[str, ...]:
        names = [name.strip() for name in re.split("[-–−]", self.word(text))]
        if len(names) < 2 or not all(names):
            raise ProblemError(f'"{text}" must be nodes joined by dashes, such as A-B.', text.line)
        return tuple(self.node(Text(name, text.line)) for name in names)

    def direction(self, given: Text | tuple[Written, Written], others: tuple[str, ...] = ()) -> Any:
        """A Direction, or one of the words in `others`."""
        direction = self._direction(given, others)
        return direction.mirrored() if self.hand < 0 and isinstance(direction, Direction) else direction

    def _direction(self, given: Text | tuple[Written, Written], others: tuple[str, ...]) -> Any:
        if isinstance(given, tuple):
            with located(given[0].line):
                return Direction.from_vector(*map(self.number, given))
        text = self.word(given)
        angle = expression_of(text)
        if isinstance(angle.tree, Name) and text not in self.values:
            word = keyword(text, (*AXES, *others), "a direction")
            return AXES.get(word, word)
        return Direction.from_angle(self.number(angle))

    def from_line(self, line: int, part: T) -> T:
        """Remember where a part of the structure was written."""
        self._lines.append((part, line))
        return part

    @contextmanager
    def tracing(self, fallback: int | None) -> Iterator[None]:
        """Report an error of the analysis at the line of the part that it blames."""
        try:
            yield
        except StructureError as error:
            blamed = error.part
            lines = (
                n for part, n in self._lines if part is blamed or (isinstance(part, str) and part == blamed)
            )
            fix = _STIFFEN if isinstance(error, MechanismError) else ""
            raise ProblemError(error.cause + fix, next(lines, fallback)) from error
