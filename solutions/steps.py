"""A worked solution as data, which `rendering` turns into a page or into Markdown."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypeAlias

from analysis.scalars import Scalar
from problems.figures import Conventions, Figure
from solutions.maths import Expansion, Term


@dataclass(frozen=True)
class Amount:
    """A term with its unit, in a sentence or a table."""

    term: Term
    unit: str = ""


# Numbers and symbols are terms or amounts, never part of a string, so that they follow the conventions.
Words: TypeAlias = tuple[str | Term | Amount, ...]


@dataclass(frozen=True)
class Sentence:
    words: Words


@dataclass(frozen=True)
class Equation:
    """`sides` are equal. `lead` stands before them, and the last one's `unit` and a `note` after them."""

    sides: tuple[Term, ...]
    lead: Words = ()
    unit: str = ""
    note: Words = ()


@dataclass(frozen=True)
class Table:
    """Each row starts with its own heading. A line is ruled above each of the rows in `ruled`."""

    header: tuple[Words, ...]
    rows: tuple[tuple[Words, ...], ...]
    ruled: frozenset[int] = frozenset()


@dataclass(frozen=True)
class Picture:
    """It is drawn only when it is shown. It may hold nothing that a later step finds."""

    draw: Callable[[], Figure]
    caption: str


Block: TypeAlias = Sentence | Equation | Table | Picture


@dataclass
class Step:
    """What a hint uncovers. Its `title` gives no value away."""

    title: str
    blocks: list[Block] = field(default_factory=list)


class Piece(NamedTuple):
    """One stretch of a function, in x from the start of its run."""

    start: Scalar
    end: Scalar
    function: Expansion


class Answer(NamedTuple):
    """What the method found for a part, in the file's units, and the index of the step that found it.

    By the part's form, `value` is a term, an int, a word, a tuple of terms or a tuple of pieces. For a
    picture it is the words that stand for it in the table of answers.
    """

    value: Any
    step: int


@dataclass(frozen=True)
class WorkedSolution:
    """Its last two steps are the answers and a check.

    For each part's key, `answers` has an entry, and `first_seen` the index of the first step that gives
    that answer away, which may come before the one that finds it.
    """

    method: str
    title: str
    steps: tuple[Step, ...]
    answers: Mapping[str, Answer]
    first_seen: Mapping[str, int]
    conventions: Conventions
