"""One word out of a few."""

import re

from grader.answers.base import AnswerType
from grader.reading.text import Unreadable, quoted
from grader.results import CORRECT, Judgement, wrong
from problems.parts import Part
from problems.variant import Variant

_FILLERS = {"it", "is", "a", "and", "statically", "geometrically"}
_SYNONYMS = {
    "stable determinate": "determinate",
    "determinate stable": "determinate",
    "isostatic": "determinate",
    "stable indeterminate": "indeterminate",
    "indeterminate stable": "indeterminate",
    "hyperstatic": "indeterminate",
    "mechanism": "unstable",
}


class ChoiceAnswer(AnswerType):
    widget = "choice"

    def counts_once(self, variant: Variant, part: Part) -> bool:
        return True

    def read(self, text: str, variant: Variant, part: Part) -> str:
        said = " ".join(word for word in re.findall(r"[^ ,.]+", text.casefold()) if word not in _FILLERS)
        for choice in part.choices:
            if choice.casefold() in (text.casefold(), said, _SYNONYMS.get(said)):
                return choice
        raise Unreadable(f"{quoted(text)} is not one of the choices: {', '.join(part.choices)}.")

    def mark(self, value: str, key: str, variant: Variant, part: Part) -> Judgement:
        return CORRECT if value == key else wrong("This is not the right choice.")

    def right(self, variant: Variant, part: Part) -> str:
        return str(variant.answer(part))

    def wrong(self, variant: Variant, part: Part) -> str:
        return next(choice for choice in part.choices if choice != variant.answer(part))
