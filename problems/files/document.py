"""YAML as maps, lists and text, each with its line.

Every scalar stays text. So `0.1` is exactly a tenth, a node may be called `N` or `no`, and no tag can build
an object.
"""

import re
from collections.abc import Iterator
from typing import Any, Self, TypeAlias

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.reader import ReaderError

from problems.errors import ProblemError

MAX_DEPTH = 12
MAX_VALUES = 20_000  # counting an alias as all that it stands for


class Text(str):
    line: int

    def __new__(cls, text: str, line: int = 0) -> Self:
        self = super().__new__(cls, text)
        self.line = line
        return self


class Items(list[Any]):
    line: int


class Entries(dict[Text, Any]):
    line: int


Node: TypeAlias = Text | Items | Entries | None


def read_document(text: str) -> Node:
    """The single document in `text`. An empty value is None."""
    text = text.replace("\u00a0", " ").replace("\u200b", "")  # left by a paste from a web page
    try:
        return _Composer(YAML(typ="safe", pure=True).parse(text)).document()
    except MarkedYAMLError as error:
        raise _explained(error, text.split("\n")) from None
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise ProblemError("There is an invisible control character here. Retype the line.", line) from None
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        raise ProblemError(f"This is not valid YAML: {error}") from None


class _Composer:
    def __init__(self, stream: Iterator[Any]) -> None:
        self._stream = stream
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._values = 0

    def document(self) -> Node:
        found: Node = None
        for event in self._stream:
            if isinstance(event, events.NodeEvent) and (node := self._node(event, 0)) is not None:
                if found is not None:
                    raise ProblemError("A file holds one problem, but a second starts here.", node.line)
                found = node
        return found

    def _node(self, event: Any, depth: int) -> Node:
        line, before = event.start_mark.line + 1, self._values
        if depth > MAX_DEPTH:
            raise ProblemError(f"Lists and maps may nest at most {MAX_DEPTH} deep.", line)
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise ProblemError(f"*{event.anchor} refers to no anchor above it.", line)
            node, size = self._anchors[event.anchor]
            self._count(size, line)
            return node
        if event.tag is not None:
            raise ProblemError("A problem file has no tags. Put a value that starts with ! in quotes.", line)
        self._count(1, line)
        if isinstance(event, events.ScalarEvent):
            node = self._scalar(event, line)
        else:
            node = (
                self._items(depth) if isinstance(event, events.SequenceStartEvent) else self._entries(depth)
            )
            node.line = line
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - before
        return node

    def _count(self, values: int, line: int) -> None:
        self._values += values
        if self._values > MAX_VALUES:
            raise ProblemError(f"A file may hold at most {MAX_VALUES:,} values.", line)

    @staticmethod
    def _scalar(event: Any, line: int) -> Text | None:
        if not event.style and event.value in ("", "~", "null"):
            return None
        if re.search("[\x00\ud800-\udfff]", event.value):
            raise ProblemError("An escape here stands for no printable character.", line)
        return Text(event.value, line + (event.style in ("|", ">")))

    def _children(self) -> Iterator[Any]:
        while not isinstance(event := next(self._stream), events.CollectionEndEvent):
            yield event

    def _items(self, depth: int) -> Items:
        return Items(self._node(event, depth + 1) for event in self._children())

    def _entries(self, depth: int) -> Entries:
        entries = Entries()
        for event in self._children():
            key = self._node(event, depth + 1)
            if not isinstance(key, Text):
                raise ProblemError(
                    "A key must be a name. Write a text that holds {{ as a | block.",
                    event.start_mark.line + 1,
                )
            if key in entries:
                earlier = next(other for other in entries if other == key)
                raise ProblemError(
                    f"{key} is given twice, here and on line {earlier.line}. Remove or rename one.", key.line
                )
            entries[key] = self._node(next(self._stream), depth + 1)
        return entries


def _explained(error: MarkedYAMLError, lines: list[str]) -> ProblemError:
    problem, context = error.problem or "", error.context or ""
    mark = error.problem_mark or error.context_mark
    if "'\\t'" in problem or "\t" in re.split(r"\S", lines[min(mark.line, len(lines) - 1)])[0]:
        return ProblemError("YAML does not allow a tab here. Use spaces.", mark.line + 1)
    hint = "Check the indentation, and put a value that starts with a sign or a bracket in quotes."
    if "mapping values are not allowed" in problem:
        hint = "Check the indentation, and write a text that holds a colon as a | block."
    elif "flow" in context or "quoted" in context:
        mark = error.context_mark or mark
        hint = "A bracket or quote that opens here is not closed, or a comma is missing."
    elif "simple key" in context:
        mark = error.context_mark or mark
        hint = "A key needs a colon and a space after it."
    return ProblemError(f"This is not valid YAML ({problem}). {hint}", mark.line + 1)
