"""Questions in plain words. Each form's pattern is the quantity that it writes."""

from dataclasses import replace

from problems.editing.data import get
from problems.editing.fields import Field, Form, Section


def _words(name: str, label: str, **options: str) -> Field:
    return Field(name, label, "choice", options=options)


_REACTION = _words(
    "reaction",
    "Find",
    Ry="Vertical reaction",
    Rx="Horizontal reaction",
    Rm="Moment reaction",
    R="Size of the reaction",
)
_EFFECT = _words(
    "effect",
    "Find",
    M="Bending moment",
    V="Shear force",
    N="Axial force",
    uy="Deflection",
    ux="Horizontal movement",
    rz="Slope",
)
_EXTREME = _words(
    "extreme",
    "Which",
    max="Largest value",
    min="Smallest value",
    absmax="Largest magnitude",
    argmax="Place of the largest value",
    argmin="Place of the smallest value",
    zeros="Places where the sign changes",
)
_MOTION = _words("motion", "Find", uy="Deflection", ux="Horizontal movement", rz="Rotation")
_END = _words(
    "action",
    "Find",
    Mend="End moment",
    FEM="Fixed-end moment",
    DF="Distribution factor",
    Fx="Horizontal force from the joint",
    Fy="Vertical force from the joint",
)
_WHOLE = _words(
    "whole",
    "Find",
    free_body="Free-body diagram",
    shape="Sketch of the deflected shape",
    degree="Degree of indeterminacy",
    classification="Determinate, indeterminate or unstable",
    load_x="Horizontal resultant of the loads",
    load_y="Vertical resultant of the loads",
)
_SUPPORT = Field("support", "At", "choice", among="supported")
_RUN = Field("run", "Along", "choice", among="runs")
_PLACE = Field("place", "At", "choice", among="nodes", other="A distance along it…", names=("c", "d"))
_SIDES = {"": "No jump there", "before": "Just before", "after": "Just after"}
_SIDE = Field("side", "Side of a jump", "choice", options=_SIDES, optional=True)
_FORMS = {"diagram": "A diagram", "": "A formula in x"}
_AS = Field("as", "As", "choice", options=_FORMS, default="diagram", usual="expression", optional=True)
_PATH = Field("path", "Unit load moves along", "choice", among="runs")
_MARKING = (
    Field("points", "Points", hint="1 unless given.", optional=True),
    Field("tolerance", "Tolerance", "text", hint="Such as 2%.", optional=True),
    Field("unit", "Unit of the answer", "text", hint="Such as mm.", optional=True, rare=True),
    Field("label", "Your own wording", "text", optional=True, rare=True),
)


def _question(kind: str, title: str, summary: str, pattern: str, *fields: Field) -> Form:
    return Form(
        kind,
        title,
        summary + "[ ({points} points)]",
        (*fields, *_MARKING),
        pattern,
        ("find",),
    )


_BAR = Field("bar", "Bar", "choice", among="bars")
_ALL = (
    _question(
        "reaction", "A reaction", "{reaction} at {support}", "{reaction}({support})", _REACTION, _SUPPORT
    ),
    replace(
        _question("bar", "The force in a bar", "Force in bar {bar}", "N({bar})", _BAR),
        fits=lambda data, places: places.is_bar(str(get(data, ("find",)))[2:-1]),
    ),
    _question(
        "movement",
        "The deflection or rotation of a node",
        "{motion} of {node}",
        "{motion}({node})",
        *(_MOTION, Field("node", "Of", "choice", among="nodes")),
    ),
    _question(
        "function",
        "A diagram or a formula",
        "{effect} along {run}[, as {as}]",
        "{effect}({run})",
        *(_EFFECT, _RUN, _AS),
    ),
    _question(
        "section",
        "A value at a section",
        "{effect} in {run} at {place}[, {side}]",
        "{effect}({run}, {place}[, {side}])",
        *(_EFFECT, _RUN, _PLACE, _SIDE),
    ),
    _question(
        "extreme",
        "A largest value, or a place",
        "{effect} along {run}: {extreme}",
        "{extreme}({effect}({run}))",
        *(_EFFECT, _RUN, _EXTREME),
    ),
    _question(
        "end",
        "What acts on a member’s end",
        "{action} at the start of {member}",
        "{action}({member})",
        *(_END, Field("member", "At the first node of", "choice", among="ends")),
    ),
    _question("whole", "Something about the whole structure", "{whole}", "{whole}", _WHOLE),
    _question(
        "reaction-line",
        "The influence line of a reaction",
        "Influence line of the {reaction} at {support}",
        "influence({reaction}({support}), {path})",
        *(_REACTION, _SUPPORT, _PATH, _AS),
    ),
    _question(
        "section-line",
        "The influence line at a section",
        "Influence line of the {effect} at {place}",
        "influence({effect}({run}, {place}[, {side}]), {path})",
        *(_EFFECT, _RUN, _PLACE, _SIDE, _PATH, _AS),
    ),
    _question(
        "other",
        "Any quantity, typed",
        "{find}",
        "",
        Field("find", "Quantity", "text", default="degree", hint="Such as load_moment(A)."),
        replace(_AS, options={"diagram": "A diagram", "": "Typed"}, default="", rare=True),
    ),
)

QUESTIONS = Section(
    "questions",
    "Questions",
    "question",
    ("ask",),
    _ALL,
    short="find",
    empty="With none listed, students are asked for the known answers, or else every reaction and bar force.",
)
