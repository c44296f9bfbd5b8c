"""The tree that an expression parses to."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias


class ExpressionError(Exception):
    """An expression that cannot be read or has no value. The message is a sentence for its writer."""


@dataclass(frozen=True)
class Number:
    value: Fraction


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Call:
    name: str
    arguments: tuple["Expression", ...]


@dataclass(frozen=True)
class Operation:
    """`operator` is one of + - * / ^, `neg`, a comparison, `and`, `or`, or Macaulay's `bracket`."""

    operator: str
    arguments: tuple["Expression", ...]


Expression: TypeAlias = Number | Name | Call | Operation


def walk(expression: Expression) -> Iterator[Expression]:
    """The expression and everything inside it."""
    waiting = [expression]
    while waiting:
        yield (node := waiting.pop())
        if isinstance(node, Call | Operation):
            waiting.extend(reversed(node.arguments))


def names_in(expression: Expression) -> set[str]:
    if isinstance(expression, Name):
        return {expression.name}
    return set() if isinstance(expression, Number) else set().union(*map(names_in, expression.arguments))
