"""The likely fix for a key or an expression that cannot be read."""

import re
from collections.abc import Mapping
from typing import Any

from problems.errors import suggestion
from problems.files.document import Text
from problems.units import read_unit

QUOTE_COMMAS = "Inside […] or {…}, quote whatever holds a comma."

_NUMBER = r"-?\d+(?:\.\d+)?"
_HABITS = {
    r"-?\d{1,3}( \d{3})+(\.\d+)?": "Write a number without spaces.",
    rf"({_NUMBER}) *(?:\.\.+|…|to) *({_NUMBER})": r"For a range, write {from: \1, to: \2}.",
    rf"{_NUMBER}( +{_NUMBER})+": "Put commas between the values of a list, as in [1, 1.5, 2].",
    r".*;.*": "Put commas between values, and write decimals with a point.",
    r".*(=>|=<|<>|=/=).*": "The comparisons are < <= > >= == and !=.",
    r".*\([^()]*[<>=][^()]*\).*": "A comparison takes no brackets. Make it a condition of its own.",
    r".*\d *°.*": "Leave out °. A direction is in degrees, and a sine is written as sin(30 * deg).",
    r".*[²³].*": "Write a power with ^, as in L^2.",
    r"[^()]*\([^()]*\) -?[A-Za-z]\w*\(.*": "Give each entry of a list its own line and dash.",
}


def for_expression(text: str) -> str:
    """Nothing, where the parser's own complaint says it best."""
    if (match := re.fullmatch(rf"({_NUMBER}) *([A-Za-z].*)", text)) and read_unit(match[2]):
        number, unit = match.groups()
        return (
            f"A number here has no unit: it is in the file's. Leave out {unit}, "
            f"or make it a parameter, as {{value: {number}, unit: {unit}}}."
        )
    for pattern, advice in _HABITS.items():
        if match := re.fullmatch(pattern, text):
            return match.expand(advice)
    if text.count("(") == text.count(")") and ", " in re.sub(r"\([^()]*\)+", "", text).split("(")[0]:
        return "To give several, put each on its own line after a dash and a space."
    return ""


def for_lone_key(key: Text) -> str:
    """For a key with no value, which is most often a piece of something else."""
    if key.count(")") > key.count("("):
        return f'A comma has split off "{key}". Inside {{…}}, quote whatever holds a comma.'
    if re.match(r"\d+\.\d", key):
        return f"A comma has split off {key}. Put a list in brackets, as in [1, 1.5, 2]."
    if re.fullmatch(r"\d{3}", key):
        return f"A comma has split off {key}. Write decimals with a point, and thousands with no comma."
    if re.fullmatch(r"\d\S*", key):
        return f"A comma has split off {key}. Write decimals with a point."
    return f'"{key}" needs a space after its colon.' if ":" in key else ""


def for_unknown_key(key: Text, entries: Mapping[Text, Any], known: list[str], home: str) -> str:
    """`home` says where a key of this name does belong, if anywhere."""
    nearest = suggestion(key, known, "keys")
    if entries[key] is None and not key.after.startswith(":"):
        keys = list(entries)
        before = keys[keys.index(key) - 1].lower()
        if before in ("label", "title", "text"):
            return f'A comma has split "{key}" off the {before}. Put the whole {before} in quotes.'
        return for_lone_key(key) or (
            f'"{key}" stands alone. Write it as key: value, or quote whatever holds a comma.{nearest}'
        )
    return f"{key} is not a key here.{f' It belongs {home}.' if home else nearest}"
