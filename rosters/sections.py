"""Several sections in one cell: "A, B", or Canvas's "A, B, and C"."""

import re
from dataclasses import replace

from rosters.roster import Person, System


def with_split_sections(people: list[Person], system: System | None, warnings: list[str]) -> list[Person]:
    cells = dict.fromkeys(cell for person in people for cell in person.sections)
    divider = r"[,;] ?(?:and )?| and " if system is System.CANVAS else r"[,;]"
    split = {}
    for cell in cells:
        parts = [part.strip() for part in re.split(divider, cell) if part.strip()]
        if len(parts) < 2 or system is System.MOODLE or any(part in cells for part in parts) or _alike(parts):
            split[cell] = parts
        else:
            split[cell] = [cell]
            warnings.append(f"“{cell}” was read as one section. If it is several, give each its own row.")
    return [
        replace(
            person, sections=tuple(dict.fromkeys(part for cell in person.sections for part in split[cell]))
        )
        for person in people
    ]


def _alike(parts: list[str]) -> bool:
    """True of "Lab 1" and "Lab 2", or "A" and "B", but not of "Statics" and "Dynamics"."""
    return len({part[:3] for part in parts}) == 1 or all(len(part) <= 2 for part in parts)
