"""The entries of `ask` and `expect`."""

import re
from typing import Annotated, Any, Literal

from pydantic import Field, PlainValidator

from problems.errors import ProblemError
from problems.files.document import Text
from problems.schema.base import Amount, Flag, OneOf, Section, Word, Written, expression_of, text_of
from problems.schema.parameters import WrittenUnit

MAX_PARTS = 200


def _share(value: Any) -> float:
    text = text_of(value)
    match = re.fullmatch(r"([0-9]*\.[0-9]+|[0-9]+)\s*%", text)
    if not match or not 0 < float(match[1]) <= 50:
        raise ProblemError(f'A tolerance is a percentage up to 50, such as 2%, not "{text}".', text.line)
    return float(match[1]) / 100


WrittenQuantity = Annotated[Written, PlainValidator(lambda value: expression_of(value)), "quantity"]


class AskSection(Section):
    short = "find"

    find: WrittenQuantity
    given_as: (
        Annotated[Literal["diagram", "expression"], OneOf(("diagram", "expression"), "a form")] | None
    ) = Field(None, alias="as")
    equations: Flag | None = None
    label: Word | None = None
    points: Amount | None = None
    unit: WrittenUnit | None = None
    tolerance: Annotated[float, PlainValidator(_share), "percentage"] | None = None

    @classmethod
    def of(cls, quantity: str, line: int) -> "AskSection":
        return cls.read(Text(quantity, line))


def _expected(value: Any) -> Written | list[Written]:
    return [expression_of(item) for item in value] if isinstance(value, list) else expression_of(value)


Expected = Annotated[Written | list[Written], PlainValidator(_expected), "expected"]
