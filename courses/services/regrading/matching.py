"""Which part of an earlier version each part of a new one takes its answers from."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from courses.models import Regrade
from grader.answers import answer_type
from problems.parts import Form, Part
from problems.units import Kind
from problems.variant import Variant


class Uncarried(Exception):
    """Why a student's numbers or answers cannot go to the new version."""


@dataclass(frozen=True)
class Match:
    """`parts` has each new key with its old one, or with "" if the part is new."""

    parts: Mapping[str, str] = field(default_factory=dict)
    converted: bool = False  # the file's units changed and its numbers with them: 6 m became 6000 mm

    @classmethod
    def of(cls, regrade: Regrade, version_id: int) -> "Match":
        if version_id == regrade.version_id:
            return cls()
        if str(version_id) not in regrade.matches:
            raise Uncarried("It is of a version whose parts were not matched. Regrade once more.")
        return cls(**regrade.matches[str(version_id)])

    def pairs(self, old: Variant, new: Variant) -> list[tuple[Part, Part]]:
        """A part that the examples do not have, and so is not listed, goes by its key."""
        taken = set(self.parts.values())
        earlier = {part.key: part for part in old.parts}
        sources = [(self.parts.get(p.key, "" if p.key in taken else p.key), p) for p in new.parts]
        return [(earlier[key], p) for key, p in sources if key in earlier and fits(earlier[key], p)]

    def then(self, later: "Match") -> "Match":
        parts = {new: self.parts.get(old, old) for new, old in later.parts.items()}
        return Match(parts, self.converted or later.converted)


def fits(old: Part, new: Part) -> bool:
    """Whether what was entered for one can be entered for the other."""
    return answer_type(old) is answer_type(new)


def suggest(old: Variant, new: Variant) -> tuple[Match, set[str]]:
    """From two example variants. With it come the new keys whose match is a guess.

    Students answer the words beside a field, so the same words outweigh the same quantity.
    """
    tests: list[tuple[Callable[[Part, Part], bool], bool]] = [
        (lambda a, b: _same_quantity(a, b) and a.description == b.description, True),
        (lambda a, b: a.description == b.description, False),
        (_same_quantity, True),
        (lambda a, b: a.kind is b.kind, False),
        (lambda a, b: old.parts.index(a) == new.parts.index(b), False),
    ]
    found: dict[str, str] = {}
    doubtful = set()
    for test, sure in tests:
        for part in (part for part in new.parts if part.key not in found):
            free = (each for each in old.parts if each.key not in found.values() and fits(each, part))
            if source := next((each for each in free if test(each, part)), None):
                found[part.key] = source.key
                if not (sure or _same_quantity(source, part)):
                    doubtful.add(part.key)
    match = Match({part.key: found.get(part.key, "") for part in new.parts})
    return Match(match.parts, _looks_converted(old, new, match.pairs(old, new))), doubtful


def _same_quantity(old: Part, new: Part) -> bool:
    return "".join(old.key.split()) == "".join(new.key.split())


def _looks_converted(old: Variant, new: Variant, pairs: Iterable[tuple[Part, Part]]) -> bool:
    """Whether the structure's size or an answer is the same amount as before, in another unit."""
    if old.units == new.units or old.problem.symbols or new.problem.symbols:
        return False
    amounts = [(Kind.LENGTH, old.layout.size, new.layout.size)]
    amounts += [(a.kind, old.answer(a), new.answer(b)) for a, b in pairs if a.form is Form.NUMBER]
    return any(
        before != 0 and factor != 1 and math.isclose(before * factor, after, rel_tol=1e-3)
        for kind, before, after in amounts
        for factor in [new.units.per(old.units.of(kind))]
    )
