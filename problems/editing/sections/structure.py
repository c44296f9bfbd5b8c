"""Nodes, members, supports, hinges and stiffness."""

from dataclasses import replace

from problems.editing.fields import KEY, Field, Form, Section

_NAME = Field("name", "Name", "name", KEY)
_X = Field("x", "x", path=(0,), names=("a", "b", "c", "d"), unit="{length}")
_Y = Field("y", "y", path=(1,), names=("h",), unit="{length}")

NODES = Section(
    "nodes",
    "Nodes",
    "node",
    ("structure", "nodes"),
    (
        Form(
            "along",
            "",
            "{name} at {x}",
            (_NAME, replace(_X, path=())),
            fits=lambda data, places: places.type == "beam" or isinstance(data, str),
            propose=lambda places, _: places.next_node(),
        ),
        Form(
            "point",
            "",
            "{name} at ({x}, {y})",
            (_NAME, _X, _Y),
            fits=lambda data, _: data is None or (isinstance(data, list) and len(data) == 2),
            propose=lambda places, _: places.next_node(),
        ),
    ),
)

_LINES = (
    Form(
        "pair",
        "Between two nodes",
        "{start}-{end}",
        (Field("start", "From", "choice", among="nodes"), Field("end", "To", "choice", among="nodes")),
        pattern="{start}-{end}",
        propose=lambda places, former: places.next_member(former.get("chain", "")),
    ),
    Form(
        "chain",
        "Through several nodes",
        "{chain}",
        (Field("chain", "Nodes in order", "text", (), hint="Joined by dashes, as in A-B-C."),),
        propose=lambda _, former: {"chain": f"{former.get('start', 'A')}-{former.get('end', 'B')}"},
    ),
)
MEMBERS = Section("members", "Members", "member", ("structure", "members"), _LINES, types=("truss", "frame"))
BARS = Section(
    "bars",
    "Members",
    "bar",
    ("structure", "bars"),
    tuple(replace(form, summary=f"{form.summary}, pin-ended") for form in _LINES),
    types=("frame",),
)

HINGES = Section(
    "hinges",
    "Hinges",
    "hinge",
    ("structure", "hinges"),
    (
        Form(
            "hinge",
            "Hinge",
            "Hinge at {at}",
            (Field("at", "At", "choice", (), among="nodes"),),
            propose=lambda places, _: {"at": places.free_node("hinges", inner=True)},
        ),
    ),
    types=("beam", "frame"),
)


def direction(label: str, usual: str, options: dict[str, str]) -> Field:
    return Field(
        "direction",
        label,
        "choice",
        options=options,
        other="At an angle…",
        usual=usual,
        names=("theta", "alpha", "beta"),
        hint="Degrees counter-clockwise from +x, or a slope such as [3, -4].",
        optional=True,
    )


def _rare(name: str, label: str, unit: str, names: tuple[str, ...], *within: str) -> Field:
    return Field(name, label, path=(*within, name), names=names, unit=unit, optional=True, rare=True)


_HOLDS = direction("Reaction acts", "up", {"": "Vertically", "right": "Horizontally"})
_KX = _rare("kx", "Horizontal spring", "{force}/{length}", ("k",))
_KY = _rare("ky", "Vertical spring", "{force}/{length}", ("k",))
_KR = _rare("kr", "Rotational spring", "{force}·{length}/rad", ("k",))
_UX = _rare("ux", "Moves right by", "{length}", ("s",), "move")
_UY = _rare("uy", "Moves up by", "{length}", ("s",), "move")
_RZ = _rare("rz", "Turns counter-clockwise by", "rad", ("phi",), "move")


def _support(kind: str, title: str, *fields: Field) -> Form:
    return Form(
        kind,
        title,
        f"{title} at {{at}}" if kind != "drawn" else "Support {type} at {at}",
        (Field("at", "At", "choice", KEY, among="nodes"), *fields),
        fixed={"type": kind} if kind != "drawn" else {},
        propose=lambda places, _: {"at": places.free_node("supports")},
    )


_SPRINGS = replace(_KX, rare=False), replace(_KY, rare=False, default="1000"), replace(_KR, rare=False)
_DRAWN = Field("type", "Parameter", "choice", among="words", hint="One drawn from a list such as pin, fixed.")
SUPPORTS = Section(
    "supports",
    "Supports",
    "support",
    ("structure", "supports"),
    (
        _support("roller", "Roller", _HOLDS, _UX, _UY, _KX, _KY, _KR),
        _support("pin", "Pin", _UX, _UY, _KR),
        _support("fixed", "Fixed support", _UX, _UY, _RZ),
        _support("link", "Link", _HOLDS, _UX, _UY, _KX, _KY, _KR),
        _support("guide", "Guide", _HOLDS, _UX, _UY, _RZ, _KX, _KY),
        _support("spring", "Spring", *_SPRINGS),
        _support("drawn", "Given by a parameter", _DRAWN, _HOLDS),
    ),
    short="type",
)


def _stiffness(name: str, unit: str, first: str, types: tuple[str, ...]) -> Section:
    fields = (
        Field("run", "Of", "choice", KEY, {"default": "Every member"}, among="runs"),
        Field("value", name, path=(), names=(name,), unit=unit, default=first),
    )
    form = Form(
        name,
        name,
        f"{name} = {{value}} for {{run}}",
        fields,
        propose=lambda places, _: {"run": places.free_run(name)},
    )
    empty = "Movements are given as multiples of 1/EI, or in a truss 1/EA."
    return Section(name, "Stiffness", name, ("structure", name), (form,), types=types, empty=empty)


EI = _stiffness("EI", "{force}·{length}²", "20000", ("beam", "frame"))
EA = _stiffness("EA", "{force}", "200000", ("truss", "frame"))
