"""The names of nodes and parameters: where each is used, and changing one everywhere."""

import re
from collections.abc import Iterator
from typing import NamedTuple, get_args

from pydantic import TypeAdapter

from analysis.structure import AXES
from analysis.structure.supports import SupportKind
from problems.editing.data import Path
from problems.editing.items import Editable
from problems.editing.marks import Mark
from problems.errors import ProblemError
from problems.files.document import Text
from problems.schema.base import NewName

_WORDS = {*AXES, *get_args(SupportKind), "yes", "no", "normal", "axial", "clockwise", "default"}
_WITH_NAMES = ("parameters", "require", "structure", "trains", "ask", "expect", "text")
_NAMES_AS_KEYS = ("supports", "releases", "arcs", "ei", "ea")
_NO_NAMES = ("unit", "tolerance", "as", "symbol", "projected")
_PLACEHOLDER = re.compile(r"\{\{[^{}]*\}\}")


class Use(NamedTuple):
    path: Path
    start: int


def uses(editable: Editable, name: str) -> Iterator[Use]:
    """Everywhere but where it is defined."""
    # A name before a bracket is a quantity or a function, and the e of 2.e3 is no name.
    pattern = re.compile(rf"(?:(?<![\w.\\])|(?<=\\n)){re.escape(name)}(?!\w|\s*\()")
    parameters, text = editable.places.parameters, editable.file.text
    too_early = parameters[: parameters.index(name) + 1] if name in parameters else []
    for path, mark, is_key in editable.file.root.scalars():
        if not (str(path[0]).lower() == "parameters" and path[1:2] and path[1] in too_early):
            for start, end in _stretches(text, path, mark, is_key):
                yield from (Use(path, match.start()) for match in pattern.finditer(text, start, end))


def _stretches(text: str, path: Path, mark: Mark, is_key: bool) -> list[tuple[int, int]]:
    """The parts of a key or a value in which names count."""
    keys = [str(step).lower() for step in path]
    if keys[0] not in _WITH_NAMES or keys == ["structure", "type"] or not isinstance(mark.value, str):
        return []
    if is_key:
        named = len(keys) == 2 if keys[0] == "expect" else len(keys) == 3 and keys[1] in _NAMES_AS_KEYS
        return [(mark.start, mark.end)] if named and keys[0] in ("expect", "structure") else []
    if keys[0] == "text" or (keys[0] == "ask" and keys[-1] == "label"):
        return [match.span() for match in _PLACEHOLDER.finditer(text, mark.start, mark.end)]
    is_name = keys[:-1] in (["parameters"], ["structure", "nodes"], ["structure", "supports"])
    return [] if keys[-1] in _NO_NAMES and not is_name else [(mark.start, mark.end)]


def check_new(editable: Editable, name: str) -> None:
    if not name.isidentifier():
        raise ProblemError(
            f"“{name}” cannot be a name. Start with a letter, and use only letters and digits."
        )
    try:
        TypeAdapter(NewName, config={"arbitrary_types_allowed": True}).validate_python(Text(name))
    except ProblemError as error:
        raise ProblemError(error.cause) from None
    if name in editable.places.names:
        raise ProblemError(f"The name {name} is taken.")
    if name in _WORDS or name == "null":
        raise ProblemError(f"The word {name} has a meaning of its own in a problem file. Choose another.")


def renamed(editable: Editable, path: Path, old: str, new: str) -> str:
    """`path` is where it is defined."""
    check_new(editable, new)
    entry, text = editable.file.root.entry(path), editable.file.text
    assert entry
    assert entry.key
    stretches = [(use.start, use.start + len(old)) for use in uses(editable, old)]
    quoted = bool(entry.key.style)
    for start, end in sorted([*stretches, (entry.key.start + quoted, entry.key.end - quoted)], reverse=True):
        text = text[:start] + new + text[end:]
    return Editable(text).file.text
