"""One student's answers, as numbers, with the variant in floats that they are judged on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.answers import answer_type
from grader.results import Judgement
from grader.trials import Trial
from problems.parts import Form, Part
from problems.variant import Variant


@dataclass(frozen=True)
class Script:
    """`parts` are those that were answered and read, in order. `values` are in the file's units."""

    trial: Trial
    parts: Sequence[Part]
    values: Mapping[str, Any]

    @classmethod
    def of(cls, trial: Trial, parts: Sequence[Part], readings: Mapping[str, Any]) -> "Script":
        answered = [part for part in parts if part.key in readings]
        return cls(
            trial, answered, {p.key: answer_type(p).value(readings[p.key], trial, p) for p in answered}
        )

    @property
    def variant(self) -> Variant:
        return self.trial.variant

    def against(self, part: Part, key: Any) -> Judgement:
        return answer_type(part).mark(self.values[part.key], key, self.variant, part)

    def fits(self, part: Part, key: Any) -> bool:
        return answer_type(part).accepts(self.values[part.key], key, self.variant, part)

    def is_zero(self, part: Part) -> bool:
        """Whether the answer would be right if the key were zero."""
        measured = part.form in (Form.NUMBER, Form.FUNCTION)
        return measured and self.fits(part, self.variant.answer(part) * 0)
