"""What all sections of a file share: strict keys, line numbers, and the kinds of value."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError, model_validator

from problems.errors import ProblemError, located, suggestion
from problems.expressions.parsing import parse_condition, parse_expression
from problems.expressions.tree import Expression
from problems.files.document import Entries, Text

T = TypeVar("T")

_NAME = re.compile(r"[^\W\d]\w*")
_MAX_NAME = 24
_RESERVED = {
    "x": "the distance along a run",
    "pi": "a constant",
    "deg": "a constant",
    "none": "leaving something out",
} | dict.fromkeys(("before", "after", "and", "or"), "the format")
_EXPECTED = {
    "dict_type": "must be a map, such as {A: …, B: …}",
    "list_type": "must be a list",
    "model_type": "must be a map of keys and values",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "value_error": "",
}


class Section(BaseModel):
    """A map with fixed keys. They may be in any letter case, and one with no value counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    line: int

    @classmethod
    def read(cls, data: Any) -> Self:
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            raise _explained(error, data) from None

    @classmethod
    def expand(cls, short: Any) -> dict[str, Any] | None:
        """The keys that a value other than a map stands for, where the section has a short form."""
        return None

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, data: Any) -> Any:
        if not isinstance(data, Entries):
            keys = None if data is None else cls.expand(data)
            return data if keys is None else keys | {"line": data.line}
        keys = {field.alias or name: field for name, field in cls.model_fields.items() if name != "line"}
        by_lower = {key.lower(): key for key in keys}
        matched: dict[str, Any] = {}
        for key, value in data.items():
            if key.lower() not in by_lower:
                raise ProblemError(_unknown_key(key, value, list(keys)), key.line)
            if by_lower[key.lower()] in matched:
                raise ProblemError(f"{key.lower()} is given twice. Remove one.", key.line)
            if value is not None:
                matched[by_lower[key.lower()]] = value
        for name, field in keys.items():
            if field.is_required() and name not in matched:
                raise ProblemError(f"The key {name} is missing here, or has no value.", data.line)
        return matched | {"line": data.line}


def _unknown_key(key: Text, value: Any, known: list[str]) -> str:
    if value is None and key[:1].isdigit() and ")" not in key:
        return f"A comma has split off {key}. Write decimals with a point."
    if value is None and key.count(")") > key.count("("):
        return f'A comma has split off "{key}". Inside {{…}}, quote whatever holds a comma.'
    if value is None and ":" in key:
        return f'"{key}" needs a space after its colon.'
    return f"{key} is not a key here.{suggestion(key, known, 'keys')}"


def _explained(error: ValidationError, data: Any) -> ProblemError:
    """Pydantic's first complaint, in an author's words and at its line."""
    detail = error.errors(include_url=False)[0]
    line, name = getattr(data, "line", None), "The file"
    for step in detail["loc"]:
        if isinstance(data, dict):
            key = next((key for key in data if key == step or key.lower() == str(step).lower()), None)
            if key is not None:
                line, name, data = key.line, key, data[key]
        elif isinstance(data, list) and isinstance(step, int):
            data, name = data[step], f"Entry {step + 1} of {name}"
            line = getattr(data, "line", line)
    if detail["input"] is None:
        return ProblemError(f"{name} has no value.", line)
    complaint = _EXPECTED.get(detail["type"], "is not valid") or detail["msg"].removeprefix("Value error, ")
    return ProblemError(f"{name} {complaint}.", line)


@dataclass(frozen=True)
class Written:
    """An expression, with its text and line."""

    text: str
    line: int
    tree: Expression


def text_of(value: Any) -> Text:
    if not isinstance(value, Text):
        raise ValueError("must be a single value, not a list or a map")
    return Text(value.strip(), value.line)


def expression_of(value: Any) -> Written:
    text = text_of(value)
    with located(text.line):
        return Written(str(text), text.line, parse_expression(text))


def expressions_in(item: Any, key: str = "") -> Iterator[tuple[str, Written]]:
    """Each expression in a section, with the key that it stands under. A vector's are under no key."""
    if isinstance(item, Section):
        for name, value in item:
            yield from expressions_in(value, name)
    elif isinstance(item, dict | list | tuple):
        for value in item.values() if isinstance(item, dict) else item:
            yield from expressions_in(value, "" if isinstance(item, tuple) else key)
    elif isinstance(item, Written):
        yield key, item
    elif isinstance(item, Text) and key in ("direction", "value"):
        with suppress(ProblemError):  # which is reported where it is used
            yield key, expression_of(item)


def _condition(value: Any) -> Written:
    text = text_of(value)
    with located(text.line):
        return Written(str(text), text.line, parse_condition(text))


def _new_name(value: Any) -> Text:
    name = text_of(value)
    if name.isdigit():
        cause = f"{name} cannot be a name, which starts with a letter. If it is a decimal, write a point."
    elif not _NAME.fullmatch(name) or len(name) > _MAX_NAME:
        cause = f'"{name}" cannot be a name: use a letter or _, then up to {_MAX_NAME - 1} letters or digits.'
    elif name in _RESERVED:
        cause = f"The name {name} is reserved for {_RESERVED[name]}."
    else:
        return name
    raise ProblemError(cause, name.line)


def keyword(text: Text, allowed: tuple[str, ...], noun: str) -> Any:
    """The one of `allowed` that `text` spells, in any letter case."""
    for word in allowed:
        if word.lower() == text.lower():
            return word
    raise ProblemError(f'"{text}" is not {noun}.{suggestion(text, allowed, "choices")}', text.line)


def one_of(allowed: tuple[str, ...], noun: str) -> PlainValidator:
    return PlainValidator(lambda value: keyword(text_of(value), allowed, noun))


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, Text) else value


Word = Annotated[Text, PlainValidator(text_of)]
NewName = Annotated[Text, PlainValidator(_new_name)]
Amount = Annotated[Written, PlainValidator(expression_of)]
Condition = Annotated[Written, PlainValidator(_condition)]
Several = Annotated[list[T], BeforeValidator(_as_list)]  # a list, or its only entry
