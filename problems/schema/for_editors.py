"""The format as a JSON Schema, made from the sections that read it.

It describes a file as any YAML library loads it, with keys and keywords in their usual letter case.
"""

import json
from collections.abc import Sequence
from functools import cache
from types import NoneType
from typing import Annotated, Any, get_args, get_origin

from analysis.structure import AXES
from problems.catalogue import TOPICS
from problems.quantities.reading import BARE, READERS
from problems.schema.base import FLAGS, OneOf, Section, Usually
from problems.schema.descriptions import DESCRIPTIONS
from problems.schema.file import DIFFICULTIES, FORMAT, MAX_TITLE, MAX_TOPIC, ProblemFile
from problems.schema.loads import KINDS

Schema = dict[str, Any]

_NAME = r"[^\s\d,:.+*/^()-][^\s,:.+*/^()-]*"
_AMOUNT: Schema = {
    "type": ["number", "string"],
    "pattern": r"^(?![^(]*,)(?!-?[\d.]+ *[a-df-zA-DF-Z])",
    "patternErrorMessage": "Write decimals with a point and products with *, and leave out units.",
}
_EXAMPLES = ["Ry(A)", "N(A-B)", "V(A-B)", "M(A-B, C)", "max(M(A-B))", "uy(C)", *BARE]


def _direction(*words: str) -> Schema:
    vector = {"type": "array", "items": _AMOUNT, "minItems": 2, "maxItems": 2}
    return {"anyOf": [{"enum": [*AXES, *words]}, _AMOUNT, vector]}


_SHAPES: dict[str, Schema] = {
    "text": {"type": ["string", "number"]},
    "name": {"type": "string", "pattern": f"^{_NAME}$"},
    "run": {"type": "string", "pattern": f"^{_NAME}( *[-–−] *{_NAME})*$"},
    "amount": _AMOUNT,
    "choice": {"anyOf": [_AMOUNT, {"type": "boolean"}]},
    "condition": {"type": "string", "pattern": "[<>=≤≥≠]"},
    "direction": _direction(),
    "spread direction": _direction("normal", "axial"),
    "by run": {"anyOf": [_AMOUNT, {"type": "object", "additionalProperties": _AMOUNT}]},
    "quantity": {
        "type": "string",
        "pattern": rf"^(({'|'.join(BARE)})|({'|'.join(READERS)}) *\(.*\))$",
        "patternErrorMessage": "Write a quantity, such as Ry(A). Inside […] or {…}, quote one with a comma.",
        "examples": _EXAMPLES,
    },
    "expected": {"anyOf": [_AMOUNT, {"type": "array", "items": _AMOUNT}]},
    "percentage": {"type": "string", "pattern": r"^[0-9]*\.?[0-9]+ *%$", "examples": ["2%"]},
    "unit": {"type": "string", "examples": ["mm", "kN/m", "GPa", "cm^4", "deg"]},
    "format": {"enum": [FORMAT]},
    "title": {"type": ["string", "number"], "minLength": 1, "maxLength": MAX_TITLE},
    "topic": {"type": "string", "maxLength": MAX_TOPIC, "examples": list(TOPICS)},
    "difficulty": {"enum": [*DIFFICULTIES, 1, 2, 3]},
}
# Only a parameter with a word among its choices can stand for a keyword.
_WORD = {"anyOf": [_SHAPES["name"], {"type": "boolean"}]}
_WITH_A_WORD = {"type": "object", "required": ["choices"], "properties": {"choices": {"contains": _WORD}}}
_NO_PARAMETER_IS_A_WORD = {"properties": {"parameters": {"additionalProperties": {"not": _WITH_A_WORD}}}}


@cache
def json_schema() -> str:
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "Freebody problem",
        **_Writer(strict=False).section(ProblemFile),
        "if": _NO_PARAMETER_IS_A_WORD,
        "then": {"properties": {"structure": _Writer(strict=True).key(ProblemFile, "structure")}},
    }
    return json.dumps(schema, indent=1) + "\n"


class _Writer:
    """If `strict`, it allows no parameter in a keyword's place, so that a misspelt keyword shows."""

    def __init__(self, strict: bool) -> None:
        self._strict = strict

    def section(self, section: type[Section]) -> Schema:
        keys = section.known_keys()
        schema = {
            "type": "object",
            "properties": {key: self.key(section, key) for key in keys},
            "required": [key for key, field in keys.items() if field.is_required()],
            "additionalProperties": False,
        }
        return {"anyOf": [self.key(section, section.short), schema]} if section.short else schema

    def key(self, section: type[Section], key: str) -> Schema:
        field = section.known_keys()[key]
        described = {} if self._strict else {"description": DESCRIPTIONS[section][key]}
        return described | self._value(field.annotation, field.metadata)

    def _value(self, kind: Any, marks: Sequence[Any] = ()) -> Schema:
        origin, arguments = get_origin(kind), get_args(kind)
        if origin is Annotated:
            return self._value(arguments[0], arguments[1:])
        if NoneType in arguments:
            return self._value(arguments[0])
        if marked := [mark for mark in marks if isinstance(mark, str | OneOf | Usually)]:
            return self._marked(kind, marked[-1])
        if origin is list:
            return {"type": "array", "items": self._value(arguments[0])}
        if origin is dict:
            names, values = map(self._value, arguments)
            return {"type": "object", "propertyNames": names, "additionalProperties": values}
        return {"type": "boolean"} if kind is bool else self.section(kind)

    def _marked(self, kind: Any, mark: str | OneOf | Usually) -> Schema:
        match mark:
            case OneOf(allowed):
                return {"enum": list(allowed)}
            case Usually(words):
                listed = {"enum": ["yes", "no", True, False] if words == FLAGS else list(words)}
                return listed if self._strict else {"anyOf": [listed, _SHAPES["name"]]}
            case "several":
                several = self._value(kind)
                return {"anyOf": [several, several["items"] | {"not": {"type": "object"}}]}
            case "load":
                return {"anyOf": [self.section(section) for section in KINDS.values()]}
        return _SHAPES[str(mark)]
