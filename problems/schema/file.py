"""The top level of a file."""

import re
from typing import Annotated, Any

from pydantic import PlainValidator

from problems.errors import ProblemError
from problems.files.document import Text
from problems.methods import METHODS
from problems.schema.asks import MAX_PARTS, AskSection, Expected, WrittenQuantity
from problems.schema.base import Condition, NewName, OneOf, Section, Several, Word, keyword, text_of
from problems.schema.parameters import ParameterSection
from problems.schema.structure import StructureSection
from problems.schema.trains import TrainSection
from problems.units import FORCES, LENGTHS

FORMAT = 1
MAX_TITLE = 200
MAX_TOPIC = 50
MAX_PARAMETERS = 100
MAX_CONDITIONS = 50
MAX_SYMBOLS = 12
MAX_NODES_WITH_SYMBOLS = 30
DIFFICULTIES = ("easy", "medium", "hard")


def _format(value: Any) -> int:
    if text_of(value) not in ("1", "1.0"):
        raise ProblemError(f"This version of Freebody reads format {FORMAT}, not {value}.", value.line)
    return FORMAT


def _title(value: Any) -> str:
    title = " ".join(text_of(value).split())
    if not 0 < len(title) <= MAX_TITLE:
        raise ValueError(f"must have from 1 to {MAX_TITLE} characters")
    return title


def _topic(value: Any) -> str:
    topic = "-".join(text_of(value).lower().split())
    if not re.fullmatch(rf"[\w-]{{1,{MAX_TOPIC}}}", topic):
        raise ValueError(
            f"must be a slug of up to {MAX_TOPIC} letters, digits and dashes, such as beam-diagrams"
        )
    return topic


def _difficulty(value: Any) -> int:
    word = keyword(text_of(value), (*DIFFICULTIES, "1", "2", "3"), "a difficulty")
    return int(word) if word.isdigit() else DIFFICULTIES.index(word) + 1


class UnitsSection(Section):
    force: Annotated[str, OneOf(tuple(FORCES), "a unit of force")] = "kN"
    length: Annotated[str, OneOf(tuple(LENGTHS), "a unit of length")] = "m"


class ProblemFile(Section):
    place = "at the top level, with no indent"

    format: Annotated[int, PlainValidator(_format), "format"]
    title: Annotated[str, PlainValidator(_title), "title"]
    topic: Annotated[str, PlainValidator(_topic), "topic"] = ""
    difficulty: Annotated[int, PlainValidator(_difficulty), "difficulty"] | None = None
    method: Annotated[str, OneOf(tuple(METHODS), "a hand method")] | None = None
    text: Word = Text("")
    units: UnitsSection | None = None
    parameters: dict[NewName, ParameterSection] = {}
    require: Several[Condition] = []
    structure: StructureSection
    trains: dict[NewName, TrainSection] = {}
    ask: Several[AskSection] = []
    expect: dict[WrittenQuantity, Expected] = {}

    def model_post_init(self, context: Any) -> None:
        for name in self.structure.nodes:
            if name in self.parameters:
                raise ProblemError(f"{name} is both a node and a parameter. Rename one.", name.line)
        symbols = [name for name, parameter in self.parameters.items() if parameter.symbol]
        for entries, limit, noun in (
            (symbols, MAX_SYMBOLS, "symbols"),
            (self.structure.nodes if symbols else [], MAX_NODES_WITH_SYMBOLS, "nodes if it has symbols"),
            (self.parameters, MAX_PARAMETERS, "parameters"),
            (self.require, MAX_CONDITIONS, "conditions"),
            (self.ask, MAX_PARTS, "parts"),
            (self.expect, 5 * MAX_PARTS, "expected values"),
        ):
            if len(entries) > limit:
                extra: Any = list(entries)[limit]
                raise ProblemError(f"A problem may have at most {limit} {noun}.", extra.line)
        asked = [ask.find.tree for ask in self.ask]
        for index, ask in enumerate(self.ask):
            if ask.find.tree in asked[:index]:
                raise ProblemError(f"{ask.find.text} is asked twice. Remove one.", ask.line)
