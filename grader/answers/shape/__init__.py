"""Placeholder."""

from grader.answers.drawn import DrawnAnswer


class ShapeAnswer(DrawnAnswer):
    widget = "shape"
    example = "[]"

    def read_drawing(self, data, variant, part): ...
    def mark(self, value, key, variant, part): ...
    def right(self, variant, part):
        return ""

    wrong = right
