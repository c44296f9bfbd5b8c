"""How a class's scores are spread, from the gradebook's own numbers."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import compress
from statistics import mean, quantiles
from typing import NamedTuple

from courses.services.gradebook import Column, Gradebook
from courses.services.scores import Score, total

BINS = 10


class Quartiles(NamedTuple):
    lower: Decimal
    median: Decimal
    upper: Decimal


@dataclass(frozen=True)
class Distribution:
    """Each student who was given the work is counted once: by their score, or by why they have none."""

    percents: list[Decimal]  # of each student's own possible points
    not_attempted: int
    waiting: int
    excused: int

    @classmethod
    def of(cls, scores: Sequence[Score]) -> "Distribution":
        counted = [score for score in scores if score.possible]
        unscored = [score for score in counted if score.earned is None]
        waiting = sum(score.waiting > 0 for score in unscored)
        percents = [100 * score.earned / score.possible for score in counted if score.earned is not None]
        return cls(percents, len(unscored) - waiting, waiting, sum(score.excused for score in scores))

    @property
    def counts(self) -> list[int]:
        """A score on the edge of two bins is in the upper. The last takes full marks too."""
        found = Counter(min(int(percent * BINS / 100), BINS - 1) for percent in self.percents)
        return [found[index] for index in range(BINS)]

    @property
    def mean(self) -> Decimal:
        return mean(self.percents)

    @property
    def quartiles(self) -> Quartiles:
        """As a spreadsheet's QUARTILE.INC gives them."""
        if len(self.percents) == 1:
            return Quartiles(*self.percents * 3)
        return Quartiles(*quantiles(self.percents, method="inclusive"))


def of_columns(book: Gradebook) -> list[tuple[Column, Distribution]]:
    return [
        (column, Distribution.of([row.cells[index][1] for row in book.rows]))
        for index, column in enumerate(book.columns)
    ]


def of_totals(book: Gradebook) -> Distribution:
    """Once an assignment has closed, those still open are left out: they would count as lost."""
    closed = [
        bool(column.problems) and book.scores.timetable.of(None, column.problems[0].assignment).closed
        for column in book.columns
    ]
    if all(closed) or not any(closed):
        return Distribution.of([row.total for row in book.rows])
    return Distribution.of([total([score for _, score in compress(row.cells, closed)]) for row in book.rows])
