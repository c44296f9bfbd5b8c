"""The forces and moments on a free body."""

import json

import pytest

from grader.marking import mark
from problems.errors import ProblemError
from tests.grader.asked import OVERHANG, variant
from tests.grader.free_body.bodies import GERBER, SLOPING_ROLLER, WARREN, marked, rules


def beam(supports, more=""):
    return f"\n  type: beam\n  nodes: {{A: 0, C: 2, B: 6}}\n  supports: {supports}\n  {more}\n"


FIXED = "A right, A up, A clockwise"
BUILT_IN = "{A: fixed, B: fixed}"
SECTION = "free_body(A, D-E, D-B, A-B)"


@pytest.mark.parametrize(
    ("structure", "find", "forces"),
    [
        (OVERHANG, "free_body", "A right, A up, B up"),
        (OVERHANG, "free_body", "B down, A down, A left"),
        (SLOPING_ROLLER, "free_body", "A up-right/D, A up, D down-right/D"),
        (GERBER, "free_body", f"{FIXED}, E up"),
        (GERBER, "free_body(E, C)", "C left, C up, E up"),
        (GERBER, "free_body(A, C)", f"{FIXED}, C right, C down"),
        (GERBER, "free_body(C-D, C, D)", "C left, C up, D right, D down, D counterclockwise"),
        (OVERHANG, "free_body(C, B)", "B left, B up, B clockwise"),  # the roller goes with the rest
        (WARREN, SECTION, "A right, A up, D-E right, B-D up-left/B-D, A-B left"),
        (WARREN, SECTION, "A right, A up, D right, D down-right/D-B, A right"),  # drawn at the joints
        (WARREN, "free_body(B, A-B, B-C, B-D, B-E)", "B left, B right, B up-left/B-D, B up-right/B-E"),
        (WARREN, "free_body(A, A-B, A-D)", "A up-right/A-D, A up, A right, A-B right"),
        (beam("{A: {type: guide, direction: right}, B: roller}"), "free_body", "A left, A clockwise, B up"),
        (beam("{A: {type: pin, kr: 9}, B: {type: spring, ky: 5}}"), "free_body", f"{FIXED}, B up"),
        (beam("{A: pin, B: {type: link, direction: [3, 4]}}"), "free_body", "A up, A left, B up-right/B"),
        (beam(BUILT_IN, "releases: {C-B: shear}"), "free_body(A, C)", f"{FIXED}, C left, C clockwise"),
        (beam(BUILT_IN, "releases: {C-A: axial}"), "free_body(A, C)", f"{FIXED}, C up, C clockwise"),
        # C-B is a two-force member, so one force along it will do.
        (beam("{A: fixed, B: pin}", "hinges: [C]"), "free_body(A, C)", f"{FIXED}, C left"),
        (beam("{A: fixed, B: pin}", "hinges: [C]"), "free_body(A, C)", f"{FIXED}, C left, C up"),
    ],
)
def test_any_set_that_spans_what_can_act_is_right(structure, find, forces):
    result = marked(structure, find, forces)
    assert (result.verdict, rules(result)) == ("correct", [])


@pytest.mark.parametrize(
    ("forces", "score", "notes"),
    [
        ("A up, B up", 2 / 3, [("reaction-missing", "A")]),
        ("A right, A up, A clockwise, B up", 2 / 3, [("moment-impossible", "A")]),
        ("A right, A up, B up, B left", 2 / 3, [("force-impossible", "B")]),
        ("A right, A up, B left", 2 / 3, [("force-impossible", "B"), ("reaction-missing", "B")]),
        ("A right, A up, B up, C down", 2 / 3, [("nothing-acts", "C")]),
        ("A right, A up, A down, B up", 2 / 3, [("reaction-repeated", "A")]),
        ("A up", 1 / 3, [("reaction-missing", "A"), ("reaction-missing", "B")]),
    ],
)
def test_a_mistake_is_named_at_its_place(forces, score, notes):
    result = marked(OVERHANG, "free_body", forces)
    assert (result.score, rules(result)) == (pytest.approx(score), notes)
    assert result.feedback == "The diagram is partly right."


def test_mistakes_at_cuts():
    hinge = marked(GERBER, "free_body(E, C)", "C left, C up, C clockwise, E up")
    assert [note.text for note in hinge.hint.notes] == [
        "The moment at C cannot act: this hinge does not resist turning."
    ]
    section = marked(GERBER, "free_body(E, D)", "D left, D up, E up")
    assert section.hint.notes[0].text == "A moment is missing at D: a cut member carries a bending moment."
    assert rules(marked(GERBER, "free_body", f"{FIXED}, E up, C up")) == [("nothing-acts", "C")]
    bar = marked(WARREN, SECTION, "A right, A up, D-E right, D-B up-right/B-D, A-B left")
    assert rules(bar) == [("force-impossible", "D-B"), ("reaction-missing", "D-B")]


@pytest.mark.parametrize("nodes", ["AB", "ABC"])
def test_placing_everything_earns_nothing(nodes):
    forces = ", ".join(f"{node} {way}" for node in nodes for way in ("up", "right", "clockwise"))
    assert marked(OVERHANG, "free_body", forces).score == 0


@pytest.mark.parametrize(
    ("structure", "ask", "cause"),
    [
        (OVERHANG, "free_body(A)", "free_body.A, C. for the piece"),
        (OVERHANG, "free_body(A, C)", "cut at C does not part the structure"),
        (OVERHANG, "free_body(B, B)", "does not say which piece"),
        (OVERHANG, "free_body(A, B, B)", "named twice"),
        (OVERHANG, "free_body(A-C, B)", "A-C is itself cut"),
        (OVERHANG, "free_body(A, Z)", "Z"),
        (OVERHANG, "free_body(A, A-B)", "not a pin-ended bar"),
        (GERBER, "free_body(A, C, D)", "cut at D does not touch the piece"),
        (WARREN, "free_body(A, D-E, A-B)", "cut at D-E does not part"),
        (WARREN, "free_body(A, A-C)", "passes through B"),
        (OVERHANG, {"find": "Ry(A)", "equations": "yes"}, "not a free body"),
        (OVERHANG, {"find": "free_body", "equations": "3"}, "yes or no"),
        (
            "\n  type: frame\n  nodes: {A: [0, 0], C: [2, 2], B: [4, 0]}\n  arcs: {A-C-B: circle}"
            "\n  supports: {A: pin, B: roller}\n",
            {"find": "M(A-B)", "as": "diagram"},
            "On an arc",
        ),
    ],
)
def test_a_bad_ask_names_its_line_and_cause(structure, ask, cause):
    with pytest.raises(ProblemError, match=cause) as error:
        _ = variant(structure, ask).parts
    assert error.value.line == structure.count("\n") + 3


def force(**more):
    return {"at": "A", "direction": "up"} | more


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ([1], "is written like"),
        ({"arrows": []}, "is written like"),
        ({"forces": 3}, "must be a list"),
        ({"forces": [force()] * 61}, "at most 60"),
        ({"forces": [None]}, "Each force has"),
        ({"forces": [{"at": "A"}]}, "Each force has"),
        ({"forces": [force(at=["A"])]}, "Each force has"),
        ({"forces": [force(at="Q")]}, "not on this body"),
        ({"forces": [force(direction=45)]}, "not a direction"),
        ({"forces": [force(direction="up-left", slope="A-B")]}, "this body has none"),
        ({"forces": [force(slope="B")]}, "takes no"),
        ({"forces": [force(name="<b>")]}, "cannot be a name"),
        ({"forces": [force(name="sin")]}, "has a meaning"),
        ({"forces": [force(name="Ay"), force(name="A_y")]}, "Two unknowns"),
        ({"equations": [{}]}, "Each equation is text"),
        ({"equations": ["Ay = 1"]}, "Place and name"),
    ],
)
def test_bad_json_is_unreadable(data, cause):
    asked = variant(OVERHANG, {"find": "free_body", "equations": "yes"})
    result = mark(asked, {"free_body": json.dumps(data)}).parts["free_body"]
    assert result.verdict == "unreadable"
    assert cause in result.feedback
