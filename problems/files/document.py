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
from problems.files.syntax import explained

MAX_DEPTH = 12
# These count an alias as all that it stands for.
MAX_VALUES = 20_000
MAX_CHARACTERS = 1_000_000

_AFTER = 200  # characters kept of what follows a scalar


class Text(str):
    """`after` is what follows it on its line, if it is not quoted."""

    line: int
    after: str

    def __new__(cls, text: str, line: int = 0, after: str = "") -> Self:
        self = super().__new__(cls, text)
        self.line, self.after = line, after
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
        return _Composer(text).document()
    except MarkedYAMLError as error:
        raise explained(error, text.split("\n")) from None
    except ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        raise ProblemError("There is an invisible control character here. Retype the line.", line) from None
    except (YAMLError, ValueError, OverflowError, AssertionError) as error:
        raise ProblemError(f"This is not valid YAML: {error}") from None


class _Composer:
    def __init__(self, text: str) -> None:
        self._text = text
        self._stream = YAML(typ="safe", pure=True).parse(text)
        self._anchors: dict[str, Node] = {}
        self._values = self._characters = 0

    def document(self) -> Node:
        found: Node = None
        for event in self._stream:
            if isinstance(event, events.NodeEvent) and (node := self._node(event, 0)) is not None:
                if found is not None:
                    raise ProblemError("A file holds one problem, but a second starts here.", node.line)
                found = node
        return found

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        if isinstance(event, events.AliasEvent):
            if event.anchor not in self._anchors:
                raise ProblemError(
                    f"*{event.anchor} refers to no anchor above it. Quote a value that starts with *.",
                    line,
                )
            self._count_again(self._anchors[event.anchor], depth, line)
            return self._anchors[event.anchor]
        if event.tag is not None:
            raise ProblemError("A problem file has no tags. Put a value that starts with ! in quotes.", line)
        self._count(getattr(event, "value", ""), depth, line)
        node: Node
        if isinstance(event, events.ScalarEvent):
            node = self._scalar(event, line)
        else:
            node = (
                self._items(depth) if isinstance(event, events.SequenceStartEvent) else self._entries(depth)
            )
            node.line = line
        if event.anchor:
            self._anchors[event.anchor] = node
        return node

    def _count(self, text: str, depth: int, line: int) -> None:
        self._values += 1
        self._characters += len(text)
        if depth > MAX_DEPTH:
            raise ProblemError(f"Lists and maps may nest at most {MAX_DEPTH} deep.", line)
        if self._values > MAX_VALUES:
            raise ProblemError(f"A file may hold at most {MAX_VALUES:,} values.", line)
        if self._characters > MAX_CHARACTERS:
            raise ProblemError(
                f"With its aliases, a file may hold at most {MAX_CHARACTERS:,} characters.", line
            )

    def _count_again(self, node: Node, depth: int, line: int) -> None:
        self._count(node if isinstance(node, Text) else "", depth, line)
        if isinstance(node, Items | Entries):
            for child in [*node, *node.values()] if isinstance(node, Entries) else node:
                self._count_again(child, depth + 1, line)

    def _scalar(self, event: Any, line: int) -> Text | None:
        if not event.style and event.value in ("", "~", "null"):
            return None
        if re.search("[\x00\ud800-\udfff]", event.value):
            raise ProblemError("An escape here stands for no printable character.", line)
        end = event.end_mark.index
        after = "" if event.style else self._text[end : end + _AFTER].partition("\n")[0]
        return Text(event.value, line + (event.style in ("|", ">")), after)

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
                    "A key must be a name. Put a text that holds {{ in quotes, or write it as a | block.",
                    event.start_mark.line + 1,
                )
            if key in entries:
                earlier = next(other for other in entries if other == key)
                raise ProblemError(
                    f"{key} is given twice, here and on line {earlier.line}. Remove or rename one.", key.line
                )
            entries[key] = self._node(next(self._stream), depth + 1)
        return entries
