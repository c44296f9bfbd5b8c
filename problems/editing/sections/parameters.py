"""How variants differ, and which are allowed."""

from typing import TYPE_CHECKING

from problems.editing.data import get
from problems.editing.fields import KEY, Field, Form, Section, Values
from problems.editing.rounding import number_in, range_about

if TYPE_CHECKING:
    from problems.editing.places import Places

_NAME = Field("name", "Name", "name", KEY)
_EXAMPLE = Field("example", "Example", hint="Its value in the example variant.", optional=True)
_UNIT = Field("unit", "Unit", "text", hint="If not the file’s own: GPa, cm^4…", optional=True, rare=True)


def _propose(places: "Places", former: Values) -> Values:
    """Values about the number that the parameter has in the example."""
    known = [former.get(name, "") for name in ("example", "value", "from")]
    number = next(filter(number_in, [*known, former.get("choices", "").partition(",")[0]]), "6")
    around = range_about(number_in(number))
    assert around
    return around | {
        "name": places.unused(("a", "b", "c", "d")),
        "value": number,
        "example": number,
        "choices": ", ".join([around["from"], number, around["to"]]),
    }


def _form(kind: str, title: str, summary: str, marker: str, *fields: Field) -> Form:
    return Form(
        kind,
        title,
        summary,
        (_NAME, *fields),
        fixed={"symbol": "true"} if marker == "symbol" else {},
        fits=lambda data, _: get(data, (marker,)),
        propose=_propose,
    )


PARAMETERS = Section(
    "parameters",
    "Parameters",
    "parameter",
    ("parameters",),
    (
        _form(
            "range",
            "Drawn from a range",
            "{name} from {from} to {to}[ in steps of {step}][ {unit}]",
            "from",
            *(Field("from", "From"), Field("to", "To"), Field("step", "Step", optional=True)),
            *(_EXAMPLE, _UNIT),
        ),
        _form(
            "choices",
            "Drawn from a list",
            "{name} is one of {choices}[ {unit}]",
            "choices",
            Field("choices", "Values", "list", hint="With commas between: 1, 1.5, 2 or pin, fixed."),
            *(_EXAMPLE, _UNIT),
        ),
        _form(
            "value",
            "Fixed, or worked out",
            "{name} = {value}[ {unit}]",
            "value",
            Field("value", "Value", names=("a",), hint="A number, or a formula in the parameters above it."),
            _UNIT,
        ),
        _form("symbol", "Stays a symbol", "{name} stays a symbol", "symbol", _EXAMPLE),
    ),
    short="value",
    empty="Every student gets the same numbers. Press Vary beside a number to change that.",
)


def _first_condition(places: "Places", former: Values) -> Values:
    return {"condition": f"abs(Ry({places.supported[0]})) > 1" if places.supported else "degree >= 0"}


_CONDITION = Field(
    "condition", "Condition", "text", (), hint="Such as a < L / 2. A variant that breaks it is drawn again."
)
CONDITIONS = Section(
    "conditions",
    "Conditions",
    "condition",
    ("require",),
    (Form("condition", "Condition", "{condition}", (_CONDITION,), propose=_first_condition),),
)
