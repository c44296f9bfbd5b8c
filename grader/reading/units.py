"""The unit at the end of an answer, and what it is worth in the file's units."""

import re

from grader.reading.symbols import Vocabulary
from grader.reading.text import Unreadable
from problems.parts import Part
from problems.units import Kind, Powers, Unit, Units, read_unit

_STIFFNESS = {"EI": Kind.BENDING_STIFFNESS.powers, "EA": Kind.FORCE.powers}
_OVER_STIFFNESS = re.compile(r" ?/ ?(?:EI|EA|AE|\( ?(?:EI|EA|AE) ?\))$", re.IGNORECASE)
_UNIT_START = re.compile(r"(?<![a-z])[a-z]|[(\['\"°]", re.IGNORECASE)
# What follows is the unit of the angle, and not of the answer: `10 cos 30°`.
_IN_ANGLE = re.compile(r"(?:sin|cos|tan|sec|csc|cot)(?:\^\d)? ?[\d.,]*\d ?$", re.IGNORECASE)
_IN_FULL = {
    r"kilo-? ?newtons?": "kN",
    r"meganewtons?": "MN",
    r"newtons?": "N",
    r"millimet(?:re|er)s?": "mm",
    r"centimet(?:re|er)s?": "cm",
    r"met(?:re|er)s?": "m",
    r"pounds?": "lb",
    r"\"|''": "in",
    r"'": "ft",
}
_LONGEST_UNIT = 40


def split_unit(text: str, names: Vocabulary, part: Part) -> tuple[str, Unit | None]:
    """The text without its unit, and the unit. It may stand before `/EI`: `240 kN·m³/EI`."""
    over = _OVER_STIFFNESS.search(text)
    body, tail = (text[: over.start()], over[0]) if over else (text, "")
    for start in _UNIT_START.finditer(body, max(len(body) - _LONGEST_UNIT, 0)):
        before, rest = body[: start.start()], body[start.start() :]
        if _IN_ANGLE.search(before) or not (unit := _unit(rest)):
            continue
        if not (names.symbols and _is_part_of_formula(before, rest, unit, names, part)):
            return before.rstrip().removesuffix("*").rstrip() + tail, unit
    return text, None


def _is_part_of_formula(before: str, rest: str, unit: Unit, names: Vocabulary, part: Part) -> bool:
    """Beside symbols, a unit follows a number or a space, and is not itself made of symbols."""
    if not re.search(r"(?:\d|[\w)] )$", before):
        return True
    if re.fullmatch(r"[-+]?[0.]+ ?", before):
        return False
    words = re.findall(r"[^\W\d]\w*", rest)
    if not (words and all(names.names_in(word) or names.spells(word.rstrip("234")) for word in words)):
        return False
    if rest == unit.name and rest not in names.symbols and unit.powers in _fitting(part):
        product = "*".join(names.names_in(rest) or ())
        raise Unreadable(f"{rest} may be a unit or symbols. Leave out the unit, or type *{product}.")
    return True


def _unit(text: str) -> Unit | None:
    if bracketed := re.fullmatch(r"[(\[](.*)[)\]]", text):
        text = bracketed[1]
    for name, short in _IN_FULL.items():
        text = re.sub(name, short, text, flags=re.IGNORECASE)
    return read_unit(text) if text.replace("°", "").replace("×", "").isascii() else None


def worth(unit: Unit | None, part: Part, units: Units) -> float:
    """How many of the file's units make one `unit`, which is the field's own if none was typed."""
    unit = unit or part.unit
    if unit.powers not in _fitting(part):
        measured = next((kind.noun for kind in Kind if kind.powers == unit.powers), None)
        cause = f"is a unit of {measured}, but" if measured else "does not fit:"
        advice = f"Use {part.unit.name}, or no unit" if part.unit.name and not part.over else "Leave it out"
        raise Unreadable(f"{unit.name} {cause} this answer is a {part.kind.noun}. {advice}.")
    return units.per(unit)


def _fitting(part: Part) -> list[Powers]:
    """A multiple of 1/EI may carry the unit of the whole (m) or of the multiple (kN·m³)."""
    own = part.kind.powers
    if not part.over:
        return [own]
    stiffness = _STIFFNESS[part.over]
    return [own, Powers(own.force + stiffness.force, own.length + stiffness.length)]
