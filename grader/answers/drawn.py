"""What answers that are drawn have in common. Each is stored as JSON, which its widget writes."""

import json
from abc import abstractmethod
from typing import Any

from grader.answers.base import AnswerType
from grader.reading.text import Unreadable
from problems.parts import Part
from problems.variant import Variant

MAX_LENGTH = 20_000
_DEEPEST = 6


class DrawnAnswer(AnswerType):
    drawn = True

    def cleaned(self, text: str, decimal_mark: str) -> str:
        """Every number becomes text, and every text is cleaned as if it had been typed in a field."""
        if len(text) > MAX_LENGTH:
            raise Unreadable(f"A drawing may have at most {MAX_LENGTH:,} characters.")
        if text.strip() in ("", "none"):
            return ""
        try:
            data = json.loads(text, parse_int=str, parse_float=str, parse_constant=str)
        except (ValueError, RecursionError):
            raise Unreadable(f"This part takes a drawing, such as {self.example}.") from None
        data = self._tidied(data, decimal_mark, _DEEPEST)
        return json.dumps(data) if data else ""

    def read(self, text: str, variant: Variant, part: Part) -> Any:
        return self.read_drawing(json.loads(text), variant, part)

    @property
    @abstractmethod
    def example(self) -> str:
        """Of its JSON, for a message."""

    @abstractmethod
    def read_drawing(self, data: Any, variant: Variant, part: Part) -> Any:
        """As `read`, from JSON of any shape in which every number is text."""

    def malformed(self, variant: Variant, part: Part) -> str:
        return "[1, 2]"

    def _tidied(self, data: Any, decimal_mark: str, depth: int) -> Any:
        if depth < 0:
            raise Unreadable("This drawing is nested too deeply.")
        if isinstance(data, dict):
            return {key.lower(): self._tidied(item, decimal_mark, depth - 1) for key, item in data.items()}
        if isinstance(data, list):
            return [self._tidied(item, decimal_mark, depth - 1) for item in data]
        return super().cleaned(data, decimal_mark) if isinstance(data, str) else data
