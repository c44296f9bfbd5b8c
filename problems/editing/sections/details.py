"""The title, the text and the other single keys at the top of a file."""

from problems.catalogue import TOPICS
from problems.editing.fields import Field, Form, Section
from problems.methods import METHODS
from problems.schema.file import DIFFICULTIES
from problems.units import FORCES, LENGTHS


def _choice(name: str, label: str, unset: str, options: dict[str, str]) -> Field:
    return Field(name, label, "choice", options={"": unset, **options}, optional=True)


def _unit(name: str, units: dict[str, float], usual: str) -> Field:
    options = {"" if unit == usual else unit: unit for unit in units}
    return Field(name, f"Unit of {name}", "choice", ("units", name), options, usual=usual, optional=True)


_FIELDS = (
    Field("title", "Title", "text"),
    Field("text", "Text", "prose", hint="In Markdown. {{ L }} prints a parameter’s value.", optional=True),
    _unit("force", FORCES, "kN"),
    _unit("length", LENGTHS, "m"),
    _choice("topic", "Topic", "None", TOPICS),
    _choice("difficulty", "Difficulty", "Not given", {word: word.capitalize() for word in DIFFICULTIES}),
    _choice("method", "Method of the worked solution", "The simplest that fits", METHODS),
)

DETAILS = Section("details", "Title and text", "", (), (Form("details", "Details", "{title}", _FIELDS),))
