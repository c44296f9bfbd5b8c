"""What all drawing widgets share."""

from abc import ABC, abstractmethod
from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from grader.marking import read_back
from problems.figures import Conventions
from problems.parts import Part
from problems.variant import Variant


@dataclass(frozen=True)
class Drawing(ABC):
    """What a widget needs, beside its field's text. Templates call its methods, so only a shown one costs."""

    variant: Variant
    part: Part
    text: str = ""
    notes: list[dict[str, Any]] = field(default_factory=list)
    revealed: bool = False
    conventions: Conventions = field(default_factory=Conventions)
    decimal_mark: str = ""  # for reading; unlike that of the conventions, it may be unset

    @abstractmethod
    def given(self) -> dict[str, Any]: ...

    @abstractmethod
    def key(self) -> Any: ...

    def starting_point(self) -> dict[str, Any]:
        """What is `given`, worked out once for a variant."""
        return self.variant.remembered(self._style, self.given)

    def start_from(self, given: dict[str, Any]) -> None:
        """Take what was `given` earlier for the same numbers and conventions."""
        self.variant.remembered(self._style, lambda: given)

    @property
    def _style(self) -> Hashable:
        return "given", self.part.key, self.conventions, self.decimal_mark

    def marking(self) -> dict[str, Any]:
        return {"notes": self.notes, "key": self.key() if self.revealed else None}

    def in_words(self) -> str:
        echo = read_back(self.variant, {self.part.key: self.text}, self.decimal_mark).get(self.part.key)
        return echo.text if echo and echo.readable else self.text
