"""What the script of each drawing widget is given.

A widget has a module here, a template in `templates/problem/widgets/`, a script in `static/js/widgets/` and a
style sheet in `static/css/widgets/`, all of its name. The module's `given` goes to every student, so it must
hold nothing of the answer. Its `key` is sent only to those who may see the answer.
"""

from dataclasses import dataclass
from types import ModuleType
from typing import Any

from courses.widgets import diagram, free_body, shape
from courses.widgets.diagram.numbers import numbers_in
from grader.answers import answer_type
from grader.marking import read_back
from problems.figures import Conventions
from problems.parts import Part
from problems.variant import Variant

WIDGETS: dict[str, ModuleType] = {"diagram": diagram, "free_body": free_body, "shape": shape}


@dataclass(frozen=True)
class Drawing:
    """What a widget needs, beside its field's text. Templates call its methods, so only a shown one costs."""

    variant: Variant
    part: Part
    text: str
    notes: list[dict[str, Any]]
    revealed: bool
    conventions: Conventions
    decimal_mark: str

    def given(self) -> Any:
        return WIDGETS[answer_type(self.part).widget].given(self.variant, self.part, self.conventions)

    def marking(self) -> dict[str, Any]:
        key = WIDGETS[answer_type(self.part).widget].key(self.variant, self.part) if self.revealed else None
        return {"notes": self.notes, "key": key}

    def numbers(self) -> dict[str, Any]:
        """Where the text in a diagram is plotted."""
        return numbers_in(self.text, self.variant, self.part, self.decimal_mark)

    def in_words(self) -> str:
        echo = read_back(self.variant, {self.part.key: self.text}, self.decimal_mark).get(self.part.key)
        return echo.text if echo and echo.readable else self.text
