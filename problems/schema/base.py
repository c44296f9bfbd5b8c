"""What all sections of a file share: strict keys, line numbers, and the kinds of value."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, ValidationError, model_validator
from pydantic.fields import FieldInfo

from problems.errors import ProblemError, suggestion
from problems.expressions.parsing import parse_condition, parse_expression
from problems.expressions.tree import Expression, ExpressionError
from problems.files.document import Entries, Text
from problems.schema import advice

T = TypeVar("T")

FLAGS = ("yes", "no", "true", "false")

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
    "list_type": "must be a list. Start each entry on its own line, with a dash and a space",
    "model_type": "must be a map of keys and values",
    "bool_parsing": "must be true or false",
    "bool_type": "must be true or false",
    "value_error": "",
}
_ADD = {"format": " Start the file with format: 1", "type": " Add it, as in type: beam or type: roller."}


class Section(BaseModel):
    """A map with fixed keys. They may be in any letter case, and one with no value counts as left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True)

    place: ClassVar[str] = ""  # where its keys go, for one that has strayed
    short: ClassVar[str] = ""  # the key that a value other than a map stands for

    line: int

    @classmethod
    def known_keys(cls) -> dict[str, FieldInfo]:
        return {field.alias or name: field for name, field in cls.model_fields.items() if name != "line"}

    @classmethod
    def read(cls, data: Any) -> Self:
        try:
            return cls.model_validate(data)
        except ValidationError as error:
            raise _explained(error, data) from None

    @classmethod
    def expand(cls, short: Any) -> dict[str, Any] | None:
        """The keys that a value other than a map stands for, where the section has a short form."""
        return {cls.short: short} if cls.short else None

    @model_validator(mode="before")
    @classmethod
    def _match_keys(cls, data: Any) -> Any:
        if not isinstance(data, Entries):
            meant = None if data is None else cls.expand(data)
            return data if meant is None else meant | {"line": data.line}
        keys = cls.known_keys()
        by_lower = {key.lower(): key for key in keys}
        matched: dict[str, Any] = {}
        for key, value in data.items():
            if key.lower() not in by_lower:
                raise ProblemError(advice.for_unknown_key(key, data, list(keys), _home_of(key)), key.line)
            if by_lower[key.lower()] in matched:
                raise ProblemError(f"{key.lower()} is given twice. Remove one.", key.line)
            if value is not None:
                matched[by_lower[key.lower()]] = value
        for name, field in keys.items():
            if field.is_required() and name not in matched:
                raise _missing(name, data)
        return matched | {"line": data.line}


def _home_of(key: Text) -> str:
    sections = Section.__subclasses__()
    return next((s.place for s in sections if s.place and key.lower() in map(str.lower, s.known_keys())), "")


def _missing(name: str, entries: Entries) -> ProblemError:
    key = next((key for key in entries if key.lower() == name.lower()), None)
    if key is None:
        return ProblemError(f"The key {name} is missing here.{_ADD.get(name, '')}", entries.line)
    if "#" in key.after:
        return ProblemError(f"{name} has no value, since a # starts a comment. Put it in quotes.", key.line)
    return ProblemError(f"{name} has no value. Write it after the colon, or indented below.", key.line)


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
        lone = advice.for_lone_key(name) if isinstance(name, Text) else ""
        return ProblemError(lone or f"{name} has no value. Give it one, as key: value, or remove it.", line)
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
    return Text(value.strip(), value.line, value.after)


def expression_of(value: Any, parse: Callable[[str], Expression] = parse_expression) -> Written:
    text = text_of(value)
    try:
        return Written(str(text), text.line, parse(text))
    except ExpressionError as error:
        cause = str(error)
        if text.count("(") > text.count(")") and text.after.startswith(","):
            cause = f'A comma has cut "{text}" short. {advice.QUOTE_COMMAS}'
        elif "cannot be read" in cause and (fix := advice.for_expression(text)):
            cause = f'"{text}" cannot be read. {fix}'
        raise ProblemError(cause, text.line) from error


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
    return expression_of(value, parse_condition)


def _new_name(value: Any) -> Text:
    name = text_of(value)
    if name.isdigit():
        cause = f"{name} cannot be a name, which starts with a letter. If it is a decimal, write a point."
    elif ":" in name:
        cause = advice.for_lone_key(name)
    elif not _NAME.fullmatch(name) or len(name) > _MAX_NAME:
        cause = f'"{name}" cannot be a name: use a letter or _, then up to {_MAX_NAME - 1} letters or digits.'
    elif name in _RESERVED:
        cause = f"The name {name} is reserved for {_RESERVED[name]}. Choose another."
    else:
        return name
    raise ProblemError(cause, name.line)


def keyword(text: Text, allowed: tuple[str, ...], noun: str) -> Any:
    """The one of `allowed` that `text` spells, in any letter case."""
    for word in allowed:
        if word.lower() == text.lower():
            return word
    raise ProblemError(f'"{text}" is not {noun}.{suggestion(text, allowed, "choices")}', text.line)


@dataclass(frozen=True)
class OneOf:
    """Marks a field that holds one of these keywords."""

    allowed: tuple[str, ...]
    noun: str

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        read = PlainValidator(lambda value: keyword(text_of(value), self.allowed, self.noun))
        return read.__get_pydantic_core_schema__(source, handler)


@dataclass(frozen=True)
class Usually:
    """Marks a field that holds one of these keywords or a parameter, so that only a variant can read it."""

    words: tuple[str, ...]


def _as_list(value: Any) -> Any:
    return [value] if isinstance(value, Text) else value


# A string among the marks names the value's shape in `for_editors`.
Word = Annotated[Text, PlainValidator(text_of), "text"]
Flag = Annotated[Word, Usually(FLAGS)]
Run = Annotated[Word, "run"]
NewName = Annotated[Text, PlainValidator(_new_name), "name"]
Amount = Annotated[Written, PlainValidator(lambda value: expression_of(value)), "amount"]
Condition = Annotated[Written, PlainValidator(_condition), "condition"]
Several = Annotated[list[T], BeforeValidator(_as_list), "several"]  # a list, or its only entry
