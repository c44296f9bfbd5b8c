"""A direction as written: a word, an angle or a vector."""

from typing import Annotated, Any

from pydantic import PlainValidator

from problems.files.document import Text
from problems.schema.base import Written, expression_of, text_of


def _direction(value: Any) -> Text | tuple[Written, Written]:
    if isinstance(value, list) and len(value) == 2:
        return expression_of(value[0]), expression_of(value[1])
    if not isinstance(value, Text):
        raise ValueError("must be up, down, left, right, an angle in degrees or a vector such as [3, -4]")
    return text_of(value)


WrittenDirection = Annotated[Text | tuple[Written, Written], PlainValidator(_direction), "direction"]
