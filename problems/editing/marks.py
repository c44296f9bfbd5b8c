"""Where each key and value stands in the text, from the parser's marks."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, Literal

from ruamel.yaml import YAML, events

from analysis.caching import cached_property
from problems.editing.data import Alias, Data, Path, spelling
from problems.errors import ProblemError
from problems.files.decoding import decode
from problems.files.document import read_document
from problems.problem import MAX_BYTES

_GAP = re.compile(r"(?:\s|#.*)*")
_ANCHOR = re.compile(r"&[^\s,\]}]+ *")
_COLON = re.compile(r" *:")


@dataclass
class Mark:
    """A value, from `start` up to `end`. `style` is a scalar's quote or block sign, or else `flow`."""

    kind: Literal["scalar", "list", "map"]
    start: int
    end: int
    style: str = ""
    value: Data = None
    entries: list["Entry"] = field(default_factory=list)

    @cached_property
    def data(self) -> Data:
        if self.kind == "map":
            return {entry.name: entry.value.data for entry in self.entries}
        return [entry.value.data for entry in self.entries] if self.kind == "list" else self.value

    @property
    def is_block(self) -> bool:
        return self.kind != "scalar" and self.style != "flow"

    def entry(self, path: Path) -> "Entry | None":
        step = spelling(self.data, path[0]) if self.kind == "map" and isinstance(path[0], str) else path[0]
        found = next((e for n, e in enumerate(self.entries) if step == (e.name if e.key else n)), None)
        return found.value.entry(path[1:]) if found and path[1:] else found

    def scalars(self, path: Path = ()) -> Iterator[tuple[Path, "Mark", bool]]:
        """Each with its path, and whether it is a key."""
        if self.kind == "scalar":
            yield path, self, False
        for index, entry in enumerate(self.entries):
            inner = (*path, entry.name if entry.key else index)
            if entry.key:
                yield inner, entry.key, True
            yield from entry.value.scalars(inner)


@dataclass
class Entry:
    """It starts at its key or its dash, and `lead` is just past the colon or the dash."""

    start: int
    lead: int
    key: Mark | None
    value: Mark

    @property
    def name(self) -> str:
        return str(self.key.value) if self.key else ""


@dataclass(frozen=True)
class Marked:
    text: str
    root: Mark

    def line(self, position: int) -> int:
        return self.text.count("\n", 0, position) + 1

    def line_of(self, path: Path) -> int | None:
        entry = self.root.entry(path) if path else None
        return self.line(entry.start) if entry else None

    def line_start(self, position: int) -> int:
        return self.text.rfind("\n", 0, position) + 1

    def line_end(self, position: int) -> int:
        found = self.text.find("\n", position)
        return len(self.text) if found < 0 else found

    def column(self, position: int) -> int:
        return position - self.line_start(position)

    def comments(self, start: int, end: int) -> list[str]:
        return re.findall("#.*", self._without_scalars[start:end])

    @cached_property
    def _without_scalars(self) -> str:
        letters = list(self.text)
        for _, mark, _ in self.root.scalars():
            start = self.line_end(mark.start) + 1 if mark.style in ("|", ">") else mark.start
            letters[start : mark.end] = " " * (mark.end - start)
        return "".join(letters)


@lru_cache(maxsize=16)
def marked(source: str) -> Marked:
    """Broken YAML raises the error that reading the problem would."""
    if len(source) > MAX_BYTES:
        raise ProblemError(f"A problem file may have at most {MAX_BYTES // 1000} kB.")
    text = decode(source).replace("\u200b", "")
    if not isinstance(read_document(text), dict):
        raise ProblemError("A problem file is a map of keys, such as title and structure.", 1)
    spaced = text.replace("\u00a0", " ")
    stream = YAML(typ="safe", pure=True).parse(spaced)
    first = next(event for event in stream if isinstance(event, events.MappingStartEvent))
    return Marked(text, _mark(first, stream, spaced))


def _mark(event: Any, stream: Iterator[Any], text: str) -> Mark:
    start, end = event.start_mark.index, event.end_mark.index
    if isinstance(event, events.AliasEvent):
        return Mark("scalar", start, end, value=Alias(event.anchor))
    if event.anchor and (anchor := _ANCHOR.match(text, start)):
        start = min(anchor.end(), end)
    if isinstance(event, events.ScalarEvent):
        empty = not event.style and event.value in ("", "~", "null")
        end = (
            start + len(text[start:end].rstrip()) if event.value or event.style else start + len(event.value)
        )
        return Mark("scalar", start, end, event.style or "", None if empty else event.value.strip())
    kind: Literal["list", "map"] = "list" if isinstance(event, events.SequenceStartEvent) else "map"
    mark = Mark(kind, start, start, "flow" if event.flow_style else "")
    while not isinstance(child := next(stream), events.CollectionEndEvent):
        mark.entries.append(_entry(mark, child, stream, text))
        mark.end = mark.entries[-1].value.end
    if event.flow_style and text[start] in "[{":
        mark.end = child.end_mark.index
    return mark


def _entry(parent: Mark, event: Any, stream: Iterator[Any], text: str) -> Entry:
    key, start = None, event.start_mark.index
    value = _mark(event, stream, text)
    if parent.kind == "map":
        key, value = value, _mark(next(stream), stream, text)
        lead = colon.end() if (colon := _COLON.match(text, key.end)) else key.end
    elif parent.is_block:
        start = gap.end() if (gap := _GAP.match(text, parent.end)) else start
        lead = start + 1
    else:
        lead = start
    if value.start == value.end:  # the parser marks an empty value wherever the next token is
        value.start = value.end = lead
    return Entry(start, lead, key, value)
