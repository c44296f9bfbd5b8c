"""A diagram. It is worked on paper, so it has no field and carries no weight."""

from grader.answers.base import AnswerType
from grader.results import Judgement, Verdict
from problems.parts import Part
from problems.variant import Variant


class DiagramAnswer(AnswerType):
    widget = "none"
    hint = "Work this on paper, and compare it with the answer after release."
    marked = False

    def read(self, text: str, variant: Variant, part: Part) -> None:
        return None

    def mark(self, value: None, key: object, variant: Variant, part: Part) -> Judgement:
        return Judgement(Verdict.BLANK, 0, "This part is not marked, and carries no weight.")

    def right(self, variant: Variant, part: Part) -> str:
        return ""

    wrong = malformed = right
