"""What a roster file is read as."""

from dataclasses import dataclass
from enum import StrEnum


class System(StrEnum):
    CANVAS = "Canvas"
    MOODLE = "Moodle"
    BRIGHTSPACE = "Brightspace"
    BLACKBOARD = "Blackboard"


class Field(StrEnum):
    """What a column holds. The values of the first seven are attributes of a `Person`."""

    NAME = "name"
    FIRST_NAME = "first_name"
    LAST_NAME = "last_name"
    EMAIL = "email"
    STUDENT_ID = "student_id"
    USERNAME = "username"
    LMS_ID = "lms_id"
    NAME_PARTICLE = "name_particle"  # the "van" of van Dam
    SECOND_LAST_NAME = "second_last_name"
    SECTION = "section"
    ROLE = "role"
    STATUS = "status"

    @property
    def label(self) -> str:
        return "LMS id" if self is Field.LMS_ID else self.replace("_", " ")


NAMES = (Field.NAME, Field.FIRST_NAME, Field.LAST_NAME)
IDENTIFIERS = (Field.EMAIL, Field.STUDENT_ID, Field.USERNAME, Field.LMS_ID)


@dataclass(frozen=True)
class Person:
    """What the file does not give is empty. No two people of a roster share an identifier."""

    row: int
    name: str = ""
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    student_id: str = ""
    username: str = ""
    lms_id: str = ""  # Canvas's own number; the other systems match on the three above
    sections: tuple[str, ...] = ()

    @property
    def identifiers(self) -> dict[Field, str]:
        return {field: getattr(self, field).casefold() for field in IDENTIFIERS if getattr(self, field)}

    def to_json(self) -> dict[str, str | list[str] | None]:
        texts = {field.value: getattr(self, field) or None for field in (*NAMES, *IDENTIFIERS)}
        return {**texts, "sections": list(self.sections)}


@dataclass(frozen=True)
class LeftOut:
    row: int
    reason: str
    text: str  # how the row starts


@dataclass(frozen=True)
class Column:
    index: int  # from 0
    heading: str  # empty if the file has no header
    field: Field


@dataclass(frozen=True)
class Roster:
    people: tuple[Person, ...]
    left_out: tuple[LeftOut, ...]
    system: System | None
    columns: tuple[Column, ...]
    warnings: tuple[str, ...]  # each thing that was assumed, or could not be used
