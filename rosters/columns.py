"""Which column holds what: by the header, or by the cells where there is none."""

import re
from dataclasses import replace

from rosters.cells import Row, folded, is_email, mostly, words
from rosters.errors import RosterError
from rosters.headings import meaning
from rosters.roster import Column, Field, System

Columns = dict[Field, Column]

_ID = re.compile(r"['#]?[A-Za-z]{0,3}-?\d[\d-]{2,}[A-Za-z]?|\d[.,]\d+[Ee]\+\d+")
_NAME = re.compile(r"[^\W\d_](?:[^\W\d_]|[ ,.'’-])+")
_SAMPLE = 200
_ADD_HEADER = "Add a header row, such as Name, Email, Student ID."


def headed_columns(header: Row, body: list[Row], system: System | None, warnings: list[str]) -> Columns:
    body = body[:_SAMPLE]
    candidates: dict[Field, list[tuple[bool, int, Column]]] = {}
    for index, heading in enumerate(header.cells):
        if found := meaning(heading):
            values = _values(body, index)
            column = Column(index, heading, _field(found[0], heading, values, system))
            candidates.setdefault(column.field, []).append((not values, found[1], column))
    columns = {}
    for field, ranked in candidates.items():
        chosen, *others = [column for *_, column in sorted(ranked, key=lambda entry: entry[:2])]
        columns[field] = chosen
        warnings.extend(
            f"{_called(chosen)} and {_called(other)} could both be the {field.label}; the former was read. "
            "To use the other, delete this one."
            for other in others
            if any(row[other.index] not in ("", row[chosen.index]) for row in body)
        )
    _settle_name(columns, body)
    if Field.EMAIL not in columns:
        _find_email(columns, header, body, warnings)
    return columns


def _values(rows: list[Row], index: int) -> list[str]:
    return [row[index] for row in rows if row[index]]


def _called(column: Column) -> str:
    return (
        f"“{column.heading}” (column {column.index + 1})" if column.heading else f"column {column.index + 1}"
    )


def _field(field: Field, heading: str, values: list[str], system: System | None) -> Field:
    if system is System.CANVAS and folded(heading) == "id":
        return Field.LMS_ID
    if field is Field.NAME and mostly(map(is_email, values)):
        return Field.EMAIL
    if field is Field.NAME and mostly(map(_ID.fullmatch, values)):  # "Student" may head numbers
        return Field.STUDENT_ID
    return field


def _settle_name(columns: Columns, body: list[Row]) -> None:
    """Beside "Vorname", "Name" is the last name; beside "Surname" it is the first; or else it is both."""
    halves = [field for field in (Field.FIRST_NAME, Field.LAST_NAME) if field in columns]
    if Field.NAME not in columns or len(halves) != 1:
        return
    name, half = columns[Field.NAME].index, columns[halves[0]].index
    pairs = [(set(words(row[half])), set(words(row[name]))) for row in body if row[half] and row[name]]
    if pairs and not mostly(part < whole for part, whole in pairs):
        other = Field.LAST_NAME if halves[0] is Field.FIRST_NAME else Field.FIRST_NAME
        columns[other] = replace(columns.pop(Field.NAME), field=other)


def _find_email(columns: Columns, header: Row, body: list[Row], warnings: list[str]) -> None:
    """A column of addresses under another heading, such as the login's."""
    for index in range(max((len(row.cells) for row in body), default=0)):
        values = _values(body, index)
        addresses = set(filter(is_email, values))  # one address on every row is someone else's
        if addresses and 2 * len(addresses) >= len(values):
            column = columns[Field.EMAIL] = Column(index, header[index], Field.EMAIL)
            warnings.append(f"No column is headed Email, so the addresses in {_called(column)} were used.")
            return


def is_identifier(cell: str) -> bool:
    return is_email(cell) or bool(_ID.fullmatch(cell))


def plain_columns(body: list[Row], warnings: list[str]) -> Columns:
    """Without a header, there may be one column of addresses, one of ids, and one or two of names."""
    body = body[:_SAMPLE]
    width = max((len(row.cells) for row in body), default=0)
    kinds = {index: _kind(values) for index in range(width) if (values := _values(body, index))}
    emails, ids, names = (
        [index for index, kind in kinds.items() if kind is field]
        for field in (Field.EMAIL, Field.STUDENT_ID, Field.NAME)
    )
    if not emails and not ids:
        raise RosterError(f"No column of names, emails or student ids was recognised. {_ADD_HEADER}")
    if len(emails) > 1 or len(ids) > 1 or len(names) > 2:
        raise RosterError(f"No header was recognised, and several columns look alike. {_ADD_HEADER}")
    name_fields = [Field.FIRST_NAME, Field.LAST_NAME] if len(names) == 2 else [Field.NAME]
    if len(names) == 2 and mostly(" " in row[names[0]] for row in body):  # a whole name, then something else
        name_fields = [Field.NAME]
    fields = dict(zip(names, name_fields, strict=False))
    fields |= dict.fromkeys(emails, Field.EMAIL) | dict.fromkeys(ids, Field.STUDENT_ID)
    read = ", ".join(fields[index].label if index in fields else "(not read)" for index in kinds)
    warnings.append(
        f"No header was recognised, so the columns were taken as: {read}. If that is wrong, add a header row."
    )
    return {field: Column(index, "", field) for index, field in fields.items()}


def _kind(values: list[str]) -> Field | None:
    if mostly(map(is_email, values)):
        return Field.EMAIL
    if len(values) > 2 and 2 * len(set(values)) <= len(values):  # a course or a section
        return None
    if mostly(_ID.fullmatch(value) and len(value) > 3 for value in values):
        return Field.STUDENT_ID
    return Field.NAME if mostly(map(_NAME.fullmatch, values)) else None
