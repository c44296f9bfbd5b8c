"""The answer types. To add one, write its file and name it here."""

from grader.answers.base import AnswerType
from grader.answers.choice import ChoiceAnswer
from grader.answers.count import CountAnswer
from grader.answers.diagram import DiagramAnswer
from grader.answers.expression import ExpressionAnswer
from grader.answers.free_body import FreeBodyAnswer
from grader.answers.number import NumberAnswer
from grader.answers.place import PlaceAnswer
from grader.answers.places import PlacesAnswer
from grader.answers.shape import ShapeAnswer
from problems.parts import Form, Part

__all__ = ["AnswerType", "answer_type"]

_TYPES: dict[Form, AnswerType] = {
    Form.NUMBER: NumberAnswer(),
    Form.COUNT: CountAnswer(),
    Form.CHOICE: ChoiceAnswer(),
    Form.PLACE: PlaceAnswer(),
    Form.PLACES: PlacesAnswer(),
    Form.FUNCTION: ExpressionAnswer(),
    Form.FREE_BODY: FreeBodyAnswer(),
    Form.SHAPE: ShapeAnswer(),
}
_DIAGRAM = DiagramAnswer()


def answer_type(part: Part) -> AnswerType:
    return _DIAGRAM if part.given_as == "diagram" else _TYPES[part.form]
