"""A form: the fields that an author sees, and where in an item each is written."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, TypeAlias

from problems.editing.data import Data, Path, get, with_value
from problems.errors import ProblemError

if TYPE_CHECKING:
    from problems.editing.places import Places

Values: TypeAlias = dict[str, str]
Control = Literal["name", "text", "prose", "amount", "list", "choice", "tick"]
KEY: Path = ("",)  # the path of a field that is its item's key

_OUTER_COMMA = r",(?![^()]*\))"


@dataclass(frozen=True)
class Field:
    """`path` is its name unless given; one that its form's pattern names has none.

    A choice offers its `options`, then the list of `Places` that `among` names. With `other`, the words for
    it, something else may be typed. An amount can become a range if it has `names` for the parameter.
    `unit` may hold {force} and {length}. `usual` is the word that means the same as no value.
    """

    name: str
    label: str
    control: Control = "amount"
    path: Path | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    among: str = ""
    other: str = ""
    names: tuple[str, ...] = ()
    unit: str = ""
    default: str = ""
    usual: str = ""
    hint: str = ""
    optional: bool = False
    rare: bool = False

    @property
    def where(self) -> Path:
        return (self.name,) if self.path is None else self.path

    def read(self, data: Data) -> str | None:
        """None if the field cannot show it."""
        if data is None or isinstance(data, str):
            words = {self.usual.lower(): "", **{word.lower(): word for word in self.options}}
            return words.get(data.lower(), data) if data else ""
        if not isinstance(data, list) or not all(isinstance(each, str) for each in data):
            return None
        if self.control == "list":
            return ", ".join(data)
        return f"[{', '.join(data)}]" if self.name == "direction" and len(data) == 2 else None

    def write(self, text: str) -> Data:
        if self.control == "list" and text:
            # A lone comma between digits may be a decimal one, which the file's own error explains.
            tight = text.count(",") > 1 and " " not in text
            comma = _OUTER_COMMA if tight else rf"(?<!\d){_OUTER_COMMA}|{_OUTER_COMMA}(?!\d)"
            return [each.strip() for each in re.split(f";|{comma}", text) if each.strip()]
        if self.name == "direction" and text.startswith("[") and text.endswith("]"):
            parts = [each.strip() for each in re.split(_OUTER_COMMA, text[1:-1])]
            return parts if len(parts) == 2 and all(parts) else text
        return text or None


@dataclass(frozen=True)
class Form:
    """One kind of item. `summary` is its line in a list, and drops a [bracket] whose fields are empty.

    `pattern` is text at `pattern_path` that several fields make up; `fixed` are keys that the kind sets.
    `fits` says whether an item is of this kind, and `propose` gives first values, knowing any former ones.
    """

    kind: str
    title: str
    summary: str
    fields: tuple[Field, ...]
    pattern: str = ""
    pattern_path: Path = ()
    fixed: Mapping[str, str] = field(default_factory=dict)
    fits: Callable[[Data, "Places"], object] = lambda data, places: True
    propose: Callable[["Places", Values], Values] = lambda places, former: {}

    def field(self, name: str) -> Field:
        if found := next((each for each in self.fields if each.name == name), None):
            return found
        raise ProblemError(f"This form has no field called {name}.")

    def unpack(self, key: str | None, data: Data) -> Values | None:
        """None if the form cannot show the item."""
        if any(str(get(data, (name,))).lower() != word for name, word in self.fixed.items()):
            return None
        values = self._from_pattern(get(data, self.pattern_path)) if self.pattern else {}
        if values is None:
            return None
        for each in self.fields:
            if each.name not in values:
                text = each.read(key if each.path == KEY else get(data, each.where))
                if text is None:
                    return None
                values[each.name] = text
        return values

    def pack(self, values: Values) -> tuple[str | None, Data]:
        key, data = None, dict(self.fixed) or None
        if self.pattern:
            data = with_value(data, self.pattern_path, filled(self.pattern, values))
        for each in self.fields:
            if each.path == KEY:
                key = values[each.name]
            elif f"{{{each.name}}}" not in self.pattern:
                data = with_value(data, each.where, each.write(values[each.name]))
        return key, data

    def _from_pattern(self, text: Data) -> Values | None:
        def piece(match: re.Match[str]) -> str:
            if not match[1]:
                return {"[": "(?:", "]": ")?", " ": ""}.get(match[0], rf"\s*{re.escape(match[0])}\s*")
            each = self.field(match[1])
            free = (
                r"[^,]+?" if each.other else r"[\w-]+" if each.among in ("runs", "bars", "ends") else r"\w+"
            )
            return f"(?P<{each.name}>{free if each.among else '|'.join(filter(None, each.options))})"

        found = isinstance(text, str) and re.fullmatch(re.sub(r"\{(\w+)\}|\W", piece, self.pattern), text)
        return found.groupdict("") if found else None


def filled(template: str, values: Values) -> str:
    def optional(match: re.Match[str]) -> str:
        return match[1] if all(values[name] for name in re.findall(r"\{(\w+)\}", match[1])) else ""

    return re.sub(r"\[(.*?)\]", optional, template).format_map(values)


@dataclass(frozen=True)
class Section:
    """A list or a map of items. An item that is a single value stands for its `short` key alone.

    It is offered in the `types` of structure, and shown in any that has it. Sections may share a `heading`.
    """

    name: str
    heading: str
    noun: str
    path: Path
    forms: tuple[Form, ...]
    short: str = ""
    types: tuple[str, ...] = ("beam", "truss", "frame")
    empty: str = ""

    @property
    def keyed(self) -> bool:
        return any(each.path == KEY for each in self.forms[0].fields)

    def expanded(self, data: Data) -> Data:
        return {self.short: data} if self.short and isinstance(data, str) else data

    def shortened(self, data: Data) -> Data:
        alone = self.short and isinstance(data, dict) and len(data) == 1 and get(data, (self.short,))
        return alone or data
