"""Values as YAML. Text is quoted wherever it could be read as anything but itself."""

import json
import re

from problems.editing.data import Alias, Data

_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u200b\ud800-\udfff\ufeff\ufffe\uffff]")
_PLAIN_START = re.compile(r"[\w(+]|[-.][\w(]")
_BREAKS_PLAIN = re.compile(r":(\s|$)|\s#|[\t\n]")
_BREAKS_FLOW = re.compile(r"[,\[\]{}:?]")


def cleaned(typed: str) -> str:
    """Without what a file cannot hold, and without spaces at the ends of lines."""
    text = re.sub("\r\n?|[\u2028\u2029]", "\n", typed).replace("\u00a0", " ")
    return "\n".join(line.rstrip() for line in _UNPRINTABLE.sub("", text).split("\n")).strip()


def scalar(text: str, in_flow: bool, quote: str = "") -> str:
    """`quote` is the one that the author used here before."""
    if quote == "'" and "\n" not in text:
        return "'" + text.replace("'", "''") + "'"
    risky = _BREAKS_PLAIN.search(text) or (in_flow and _BREAKS_FLOW.search(text)) or text == "null"
    plain = _PLAIN_START.match(text) and not risky and quote != '"'
    return text if plain else json.dumps(text, ensure_ascii=False)


def inline(value: Data, in_flow: bool, quote: str = "") -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{scalar(k, True)}: {inline(v, True)}" for k, v in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(inline(each, True) for each in value) + "]"
    if isinstance(value, Alias):
        return f"*{value.name}"
    return "null" if value is None else scalar(value, in_flow, quote)


def block_entry(key: str | None, value: Data, column: int, unfolded: bool = False) -> str:
    """An entry of a map, or with no key of a list, that starts at `column`."""
    head, below = after_lead(value, column + 2, unfolded)
    return ("-" if key is None else f"{scalar(key, False)}:") + head + below


def after_lead(value: Data, indent: int, unfolded: bool) -> tuple[str, str]:
    """What follows a colon or a dash on its line, and below. `unfolded` gives each entry a line."""
    margin = "\n" + " " * indent
    if isinstance(value, str) and (unfolded or "\n" in value):
        return " |", "".join(margin + line if line else "\n" for line in value.split("\n"))
    if unfolded and value and isinstance(value, dict | list):
        pairs = value.items() if isinstance(value, dict) else ((None, each) for each in value)
        return "", "".join(margin + block_entry(key, each, indent) for key, each in pairs)
    return " " + inline(value, False), ""
