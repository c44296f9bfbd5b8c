"""The form of each kind of load."""

from dataclasses import replace

from problems.editing.data import get
from problems.editing.fields import Field, Form, Section
from problems.editing.sections.structure import direction

_WAYS = {"": "Down", "up": "Up", "left": "Left", "right": "Right"}
_AT = Field("at", "At", "choice", among="nodes")
_ALONG = Field("along", "Along", "choice", among="runs")
_INTENSITY = Field("distributed", "Intensity", names=("q", "w"), unit="{force}/{length}", default="10")
_SPREAD = (
    direction("Direction", "down", _WAYS | {"normal": "Square to the member", "axial": "Along the member"}),
    Field("projected", "Per length measured across the load, like snow", "tick", optional=True, rare=True),
)
_TURNS = {"": "Counter-clockwise", "clockwise": "Clockwise"}

_FORMS = (
    Form(
        "force",
        "Point force",
        "Force {force} at {at}[, {direction}]",
        (
            _AT,
            Field("force", "Force", names=("P", "Q", "F"), unit="{force}", default="10"),
            direction("Direction", "down", _WAYS),
        ),
        fits=lambda data, _: get(data, ("force",)),
        propose=lambda places, _: {"at": places.free_node("supports")},
    ),
    Form(
        "moment",
        "Couple",
        "Couple {moment} at {at}[, {direction}]",
        (
            _AT,
            Field("moment", "Moment", names=("M0",), unit="{force}·{length}", default="10"),
            Field(
                "direction", "Direction", "choice", options=_TURNS, usual="counterclockwise", optional=True
            ),
            Field(
                "member",
                "Beside a hinge, acts on",
                "choice",
                options={"": "The joint"},
                among="runs",
                optional=True,
                rare=True,
            ),
        ),
        fits=lambda data, _: get(data, ("moment",)),
    ),
    Form(
        "uniform",
        "Uniform load",
        "Load {distributed} along {along}[, {direction}]",
        (_ALONG, replace(_INTENSITY, hint="A number, or a formula in x."), *_SPREAD),
        fits=lambda data, _: get(data, ("distributed",)),
        propose=lambda _, former: {"distributed": former.get("end", "10")},
    ),
    Form(
        "linear",
        "Triangular or trapezoidal load",
        "Load from {start} to {end} along {along}[, {direction}]",
        (
            _ALONG,
            replace(_INTENSITY, name="start", label="At the start", path=("distributed", 0), default="0"),
            replace(_INTENSITY, name="end", label="At the end", path=("distributed", 1)),
            *_SPREAD,
        ),
        fits=lambda data, _: get(data, ("distributed", 1)) and not get(data, ("distributed", 2)),
        propose=lambda _, former: {"end": former.get("distributed", "10")},
    ),
)

LOADS = Section("loads", "Loads", "load", ("structure", "loads"), _FORMS)
