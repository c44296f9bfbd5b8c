"""One person from the rows that repeat them."""

from collections import defaultdict
from dataclasses import replace

from rosters.cells import words
from rosters.roster import IDENTIFIERS, NAMES, Field, Person


def merged(entries: list[Person], warnings: list[str]) -> tuple[list[Person], dict[int, str]]:
    """The people, and why each other row is not one. Rows are one person's if they share an identifier."""
    people: dict[int, Person] = {}
    rows: dict[tuple[Field, str], int] = {}
    reasons: dict[int, str] = {}
    for entry in entries:
        shared = {rows[key]: key[0] for key in entry.identifiers.items() if key in rows}
        group = [*(people[row] for row in sorted(shared)), entry]
        if differing := _difference(group):
            row = min(shared)
            reasons[entry.row] = f"the same {shared[row].label} as row {row}, but another {differing.label}"
            continue
        person = people[group[0].row] = _joined(group)
        rows.update(dict.fromkeys(person.identifiers.items(), person.row))
        for repeat in group[1:]:
            people.pop(repeat.row, None)
            reasons[repeat.row] = f"a repeat, merged with row {person.row}"
    warnings.extend(_namesakes(list(people.values())))
    return list(people.values()), reasons


def _name(person: Person) -> str:
    return " ".join(sorted(words(person.name)))


def _difference(group: list[Person]) -> Field | None:
    if len(group) == 1:
        return None
    known = [{Field.NAME: _name(person), **person.identifiers} for person in group]
    for field in (Field.NAME, *IDENTIFIERS):
        if len({values[field] for values in known if values.get(field)}) > 1:
            return field
    return None


def _joined(group: list[Person]) -> Person:
    texts = {
        field.value: next((text for person in group if (text := getattr(person, field))), "")
        for field in (*NAMES, *IDENTIFIERS)
    }
    sections = tuple(dict.fromkeys(section for person in group for section in person.sections))
    return replace(group[0], sections=sections, **texts)  # type: ignore[arg-type]


def _namesakes(people: list[Person]) -> list[str]:
    by_name = defaultdict(list)
    for person in people:
        by_name[_name(person)].append(person)
    return [
        f"Rows {', '.join(str(person.row) for person in group)} are all named {group[0].name}, with nothing "
        "to tell whether they are one person. Each was kept."
        for name, group in by_name.items()
        if name and len(group) > 1 and not set.intersection(*(set(person.identifiers) for person in group))
    ]
