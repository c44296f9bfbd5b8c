"""The phases that every answer type has."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any, ClassVar

from analysis.scalars import Scalar, has_symbols
from grader.reading.numerals import settle_commas
from grader.reading.text import clean
from grader.results import Judgement, Verdict
from grader.trials import Trial
from problems.parts import Part
from problems.variant import Variant


class AnswerType(ABC):
    widget = "text"  # or "lines", "choice", or if it is `drawn`, one of `courses.widgets`
    drawn = False
    rules: ClassVar[Mapping[str, str]] = {}  # the slug of each kind of note, with a title for instructors
    hint = ""

    def counts_once(self, variant: Variant, part: Part) -> bool:
        """Whether only the first answer counts, as where trying all of a few choices would pass."""
        return False

    def advice(self, variant: Variant, part: Part) -> str:
        """How to type it."""
        return self.hint

    def cleaned(self, text: str, decimal_mark: str) -> str:
        """The text in plain characters. It is empty if the part is blank."""
        return settle_commas(clean(text), decimal_mark)

    @abstractmethod
    def read(self, text: str, variant: Variant, part: Part) -> Any:
        """What cleaned text that is not blank says, or `Unreadable`. It must not look at the key."""

    def shown(self, reading: Any, variant: Variant, part: Part) -> str:
        """What was read, as the student is told while they type."""
        return str(reading)

    def value(self, reading: Any, trial: Trial, part: Part) -> Any:
        """What was read, as numbers. `mark` is given this, with the trial's variant."""
        return reading

    @abstractmethod
    def mark(self, value: Any, key: Any, variant: Variant, part: Part) -> Judgement:
        """`key` is the variant's answer, or one that follows from the student's other answers."""

    def accepts(self, value: Any, key: Any, variant: Variant, part: Part) -> bool:
        """Whether `mark` would say correct. Diagnosis asks this of many keys."""
        return self.mark(value, key, variant, part).verdict is Verdict.CORRECT

    def slips(self, value: Any, variant: Variant, part: Part) -> list[str]:
        """The slugs of mistakes that show in the form of a wrong answer."""
        return []

    @abstractmethod
    def right(self, variant: Variant, part: Part) -> str:
        """Text that is marked correct, for tests and demonstrations."""

    @abstractmethod
    def wrong(self, variant: Variant, part: Part) -> str:
        """Text that is read, and marked wrong."""

    def malformed(self, variant: Variant, part: Part) -> str:
        """Text that is unreadable."""
        return "1,234"


def as_typed(value: Scalar, variant: Variant, part: Part) -> str:
    """A value in the file's units, as it would be typed into the part's field."""
    if has_symbols(value):
        return value.written()
    return f"{float(value) / variant.units.per(part.unit):.12g}"
