"""Placeholder."""

from grader.answers.drawn import DrawnAnswer


class FreeBodyAnswer(DrawnAnswer):
    widget = "free_body"
    example = "[]"

    def read_drawing(self, data, variant, part): ...
    def mark(self, value, key, variant, part): ...
    def right(self, variant, part):
        return ""

    wrong = right
