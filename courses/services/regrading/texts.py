"""What a student typed, under the parts of a problem's new version and meaning what it meant."""

import math
from collections.abc import Mapping

from courses.services.regrading.matching import Match, Uncarried
from grader.answers import answer_type
from grader.reading.text import Unreadable
from problems.parts import Form, Part
from problems.variant import Variant


def carried(
    answers: Mapping[str, str], old: Variant, new: Variant, match: Match, decimal_mark: str
) -> dict[str, str]:
    """A text for each new part. Raises Uncarried rather than let one be read as something else."""
    texts = dict.fromkeys((part.key for part in new.parts), "")
    for before, after in match.pairs(old, new):
        text = answers.get(before.key, "")
        if text.strip() and not _read_alike(old, before, new, after, match.converted):
            text = _restated(text, (old, before), (new, after), match.converted, decimal_mark)
        texts[after.key] = text
    return texts


def _read_alike(old: Variant, before: Part, new: Variant, after: Part, converted: bool) -> bool:
    """Whether the same text says the same in both fields, or they are not to be compared."""
    if before.form in (Form.COUNT, Form.CHOICE) or before.kind.powers != after.kind.powers:
        return True
    if before.over != after.over:
        return False
    same_field = old.units.per(before.unit) == new.units.per(after.unit)
    if old.units == new.units or before.symbols:
        return same_field
    return same_field and not converted and before.form not in (Form.NUMBER, Form.PLACE)


def _restated(
    text: str, old: tuple[Variant, Part], new: tuple[Variant, Part], converted: bool, decimal_mark: str
) -> str:
    """As typed if that will do; or with the unit that stood beside its field; or as a plain number."""
    (earlier, before), (variant, after) = old, new
    in_terms_of_stiffness = before.over != after.over or (before.over and converted)
    if before.form not in (Form.NUMBER, Form.PLACE) or in_terms_of_stiffness:
        raise Uncarried(f"The answer to “{before.description}” cannot be put into the new units.")
    meant = _value(text, earlier, before, decimal_mark)
    if meant is None:
        return text
    meant *= variant.units.per(earlier.units.of(before.kind)) if converted else 1
    for candidate in (text, f"{text.strip()} {before.unit.name}"):
        value = _value(candidate, variant, after, decimal_mark)
        if value is not None and math.isclose(value, meant, rel_tol=1e-9):
            return candidate
    return f"{meant / variant.units.per(after.unit):.12g}"


def _value(text: str, variant: Variant, part: Part, decimal_mark: str) -> float | None:
    kind = answer_type(part)
    try:
        return float(kind.read(kind.cleaned(text, decimal_mark), variant, part).value)
    except Unreadable:
        return None
