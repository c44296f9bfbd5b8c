"""What the script of each drawing widget is given.

A widget has a module here, a template in `templates/problem/widgets/`, a script in `static/js/widgets/` and a
style sheet in `static/css/widgets/`, all of its name. Its `Drawing.given` goes to every student, so it must
hold nothing of the answer. Its `key` is sent only to those who may see the answer.
"""

from typing import Any

from courses.models import Course
from courses.widgets.base import Drawing
from courses.widgets.diagram import DiagramDrawing
from courses.widgets.free_body import FreeBodyDrawing
from courses.widgets.shape import ShapeDrawing
from grader.answers import answer_type
from problems.parts import Part
from problems.variant import Variant

__all__ = ["Drawing", "drawing_for"]

WIDGETS: dict[str, type[Drawing]] = {
    "diagram": DiagramDrawing,
    "free_body": FreeBodyDrawing,
    "shape": ShapeDrawing,
}


def drawing_for(
    variant: Variant, part: Part, text: str, notes: list[dict[str, Any]], revealed: bool, course: Course
) -> Drawing | None:
    """None for a part that is typed."""
    kind = answer_type(part)
    if not kind.drawn:
        return None
    return WIDGETS[kind.widget](variant, part, text, notes, revealed, course.conventions, course.decimal_mark)
