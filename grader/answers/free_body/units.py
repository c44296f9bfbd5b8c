"""Units after the numbers of an equation. The file's own change nothing, and are dropped."""

import re

from grader.reading.symbols import Vocabulary
from grader.reading.text import Unreadable
from problems.units import Units, read_unit

_NUMBER = r"(?<![\w.])(\d*\.?\d+(?:[eE][-+]?\d+)?|\d+\.) ?"


def without_units(text: str, units: Units, names: Vocabulary) -> str:
    """A unit that could be one of the `names` is that name, unless other units put it in doubt."""
    force, length = units.force, units.length
    own = re.compile(rf"{_NUMBER}({force}(?: ?[-*·./]? ?{length})?|{length})(?![\w^]| ?[\d.])")
    named = [bool(names.names_in(found[2])) for found in own.finditer(text)]
    bare = text if any(named) else own.sub(r"\1 ", text)
    for _, word in re.findall(rf"{_NUMBER}([A-Za-z]+)\b", bare):
        unit = read_unit(word)
        if unit and not unit.powers.angle and not names.names_in(word):
            raise Unreadable(f"Leave the units out, and give the numbers in {force} and {length}.")
    return bare
