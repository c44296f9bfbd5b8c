"""Sketches of deflected shapes that can be reasoned out by hand."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from courses.widgets.shape import ShapeDrawing
from grader.answers import answer_type
from grader.marking import mark, read_back
from problems.answers import answer_text, json_record, solve_many
from problems.checking import check_problem
from problems.errors import ProblemError
from problems.problem import read_problem
from tests.grader.asked import BUILT_IN, FOUR_POINT, KING_POST, OVERHANG, result_of, source, variant
from tests.grader.sketches import FREE_END, HINGED, PORTAL, PROPPED, sketch

SWAYED = {"A-B": "right", "B-C": "sagging 0.5 hogging", "D-C": "right"}
# Only 0.1 m of the span hogs.
SLIVER = OVERHANG.replace(", {at: C, force: 12}", "").replace("C: 8", "C: 6.8")
# M = 0 at 3/11 of the span from the wall, which is 3 m; N stands 0.2 m short of that.
NEAR_A_NODE = """
  type: beam
  nodes: {A: 0, N: 2.8, C: 5.5, B: 11}
  supports: {A: fixed, B: roller}
  loads: [{at: C, force: 10}]
"""
SETTLING = """
  type: beam
  nodes: {A: 0, H: 4, B: 8}
  hinges: [H]
  supports: {A: fixed, B: {type: roller, move: {uy: -0.01}}}
"""
# The two cantilevers turn alike at the hinge.
NO_KINK = """
  type: beam
  nodes: {A: 0, C: 2, H: 4, D: 6, B: 8}
  hinges: [H]
  supports: {A: fixed, B: fixed}
  loads: [{at: C, force: 10}, {at: D, force: 10, direction: up}]
"""
GRAVITY = PORTAL.replace("{at: B, force: 10, direction: right}", "{along: B-C, distributed: 10}")
SAGGED = {"A-B": "left", "B-C": "hogging 0.15 sagging 0.85 hogging", "D-C": "right"}
IN_SYMBOLS = """\
format: 1
title: Overhang in symbols
parameters:
  L: {symbol: true, example: 6.25}
  q: {symbol: true, example: 10}
  P: {symbol: true, example: 40}
structure:
  type: beam
  nodes: {A: 0, B: L, C: 4 * L / 3}
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: q}, {at: C, force: P}]
ask: [shape]
"""


def marked(structure, drawing, ask="shape"):
    return result_of(structure, ask, json.dumps(drawing))


@pytest.mark.parametrize(
    ("structure", "drawing"),
    [
        (PROPPED, sketch({"A-B": "hogging 0.25 sagging"})),
        (PROPPED, sketch({"A-B": "hogging 0.1 sagging"})),
        (PROPPED, sketch({"A-B": "hogging 0.43 sagging"}, kinks="B")),
        (PROPPED, sketch({"B-A": "sagging 0.75 hogging"})),
        (PROPPED, sketch({"A-B": "hogging 0.1 hogging 0.2 straight 0.3 sagging 0.6 sagging"})),
        (BUILT_IN, sketch({"A-B": "hogging 0.25 sagging 0.7 hogging"})),
        (FOUR_POINT, sketch({"A-C": "sagging", "D-C": "sagging", "D-B": "SAGGING"})),
        (OVERHANG, sketch({"A-B": "sagging 0.8 hogging", "B-C": "hogging"})),
        (FREE_END, sketch({"A-B": "sagging"})),
        (HINGED, sketch({"A-H": "hogging", "H-B": "sagging"}, kinks="H")),
        (HINGED, sketch({"A-B": "hogging 0.505 sagging"}, kinks="H")),
        (SLIVER, sketch({"A-B": "sagging", "B-C": "hogging"})),
        (SLIVER, sketch({"A-B": "sagging 0.85 hogging", "B-C": "hogging"})),
        (NEAR_A_NODE, sketch({"A-N": "hogging 0.8 sagging", "N-B": "sagging"})),
        (SETTLING, sketch({}, kinks="H")),
        (NO_KINK, sketch({"A-B": "hogging 0.2 sagging 0.5 hogging 0.8 sagging"})),
        (NO_KINK, sketch({"A-B": "hogging 0.2 sagging 0.5 hogging 0.8 sagging"}, kinks="H")),
        (PORTAL, sketch(SWAYED, sway="right")),
        (GRAVITY, sketch(SAGGED, sway="none")),
    ],
)
def test_a_right_sketch_is_right_however_it_is_cut(structure, drawing):
    result = marked(structure, drawing)
    assert (result.verdict, result.score, result.hint.notes) == ("correct", 1, ())


# A length of one curvature weighs 2; an inflection, a kink and the sway weigh 1.
@pytest.mark.parametrize(
    ("structure", "drawing", "score", "rule", "place"),
    [
        (PROPPED, sketch({"A-B": "sagging"}), 2 / 5, "fixed-end", "between A and B"),
        (PROPPED, sketch({"A-B": "hogging"}), 2 / 5, "inflection-missing", "between A and B"),
        (PROPPED, sketch({"A-B": "hogging 0.6 sagging"}), 4 / 5, "inflection-place", "between A and B"),
        (PROPPED, sketch({"A-B": "sagging 0.25 hogging"}), 0, "reversed", "between A and B"),
        (
            PROPPED,
            sketch({"A-B": "hogging 0.25 sagging 0.8 hogging"}),
            4 / 5,
            "inflection-extra",
            "between A and B",
        ),
        (PROPPED, sketch({"A-B": "hogging 0.25 sagging"}, kinks="A"), 5 / 6, "kink-support", "at A"),
        (OVERHANG, sketch({"A-B": "sagging", "B-C": "hogging"}), 4 / 7, "over-support", "between A and B"),
        (FREE_END, sketch({"A-C": "sagging"}), 1 / 2, "free-end", "between B and C"),
        (FREE_END, sketch({"A-B": "sagging"}, kinks="D"), 4 / 5, "kink-extra", "at D"),
        (FREE_END, sketch({}), 0, "straight", "between"),
        (FOUR_POINT, sketch({"A-C": "sagging", "D-B": "sagging"}), 1 / 2, "straight", "between C and D"),
        (SLIVER, sketch({"A-C": "sagging"}), 1 / 2, "curvature", "between B and C"),
        (HINGED, sketch({"A-H": "hogging", "H-B": "sagging"}), 4 / 5, "kink-missing", "at H"),
        (SETTLING, sketch({}), 0, "kink-missing", "at H"),
        (SETTLING, sketch({"A-H": "hogging"}, kinks="H"), 3 / 5, "no-moment", "between A and H"),
        (PORTAL, sketch(SWAYED, sway="left"), 9 / 10, "sway", "at B"),
        (PORTAL, sketch(SWAYED), 9 / 10, "sway", "at B"),
        (PORTAL, sketch(SWAYED, kinks="C", sway="right"), 10 / 11, "kink-corner", "at C"),
        (PORTAL, sketch(SWAYED | {"B-C": "sagging"}, sway="right"), 7 / 10, "corner", "between B and C"),
        (GRAVITY, sketch(SAGGED, sway="right"), 12 / 13, "sway", "at B"),
    ],
)
def test_one_mistake_has_one_note_that_names_its_rule(structure, drawing, score, rule, place):
    result = marked(structure, drawing)
    (note,) = result.hint.notes
    assert (result.score, note.rule) == (pytest.approx(score), f"shape-{rule}")
    assert result.verdict == ("partial" if score else "wrong")
    assert place in note.text
    assert note.rule in answer_type(variant(structure, "shape").parts[0]).rules


def test_an_inflection_belongs_in_its_own_stretch():
    structure = NEAR_A_NODE.replace("N: 2.8", "N: 4.2")
    assert marked(structure, sketch({"A-B": "hogging 0.36 sagging"})).verdict == "correct"
    (note,) = marked(structure, sketch({"A-B": "hogging 0.42 sagging"})).hint.notes
    assert note.where == {"along": "A-B", "at": pytest.approx(0.42, abs=0.002)}


@pytest.mark.parametrize(
    ("structure", "ask", "once"),
    [
        (PROPPED, "shape", True),
        (HINGED, "shape", True),
        (PORTAL, "shape", False),
        (PORTAL, "shape(B-C)", True),
    ],
)
def test_a_sketch_of_few_stretches_counts_on_its_first_attempt_alone(structure, ask, once):
    assert marked(structure, sketch({}), ask).first_attempt_only == once


def test_one_run_is_sketched_alone():
    assert marked(PORTAL, sketch({"B-C": SWAYED["B-C"]}), "shape(C-B)").verdict == "correct"
    assert marked(PORTAL, sketch({"B-C": SWAYED["B-C"]}, kinks="B"), "shape(B-C)").verdict == "partial"
    assert "A" in marked(PORTAL, sketch(SWAYED), "shape(B-C)").feedback
    assert marked(HINGED, sketch({"H-B": "sagging"}), "shape(H-B)").verdict == "correct"


def test_a_run_is_judged_by_its_own_moments_however_small():
    # The girder's moment is a hundredth of that in the overhang beside it.
    loads = "{at: B, force: 10, direction: right}, {at: E, force: 1000}, {at: C, moment: 2000}"
    structure = PORTAL.replace("{at: B, force: 10, direction: right}", loads)
    structure = structure.replace("D: [6, 0]", "D: [6, 0], E: [8, 4]").replace("C-D]", "C-D, C-E]")
    assert marked(structure, sketch({"B-C": SWAYED["B-C"]}), "shape(B-C)").verdict == "correct"
    assert marked(structure, sketch({}), "shape(B-C)").verdict == "wrong"


def test_a_mirrored_frame_bends_the_other_way():
    mirrored = {"A-B": "left", "B-C": "sagging 0.5 hogging", "D-C": "left"}
    assert marked(PORTAL + "  mirror: yes\n", sketch(mirrored, sway="left")).verdict == "correct"


def test_a_node_with_no_letter_is_named_by_its_place():
    (note,) = marked(FREE_END.replace("D", "_d_1"), sketch({"A-B": "sagging"}, kinks=["_d_1"])).hint.notes
    assert "at x = 3" in note.text


@pytest.mark.parametrize(
    ("curve", "right"),
    [("sagging 0.4 hogging", True), ("sagging 0.68 hogging", True), ("hogging", True), ("sagging", False)],
)
def test_in_symbols_either_load_may_be_the_larger(curve, right):
    # M = 0 at 1 − 2P/(3qL) of the span: 0.57 at the examples, and nowhere once P is three times as large.
    result = mark(
        read_problem(IN_SYMBOLS, "test.yaml").variant(), {"shape": json.dumps(sketch({"A-C": curve}))}
    )
    assert (result.score == 1) == right


def test_the_answer_is_solved_as_json_and_in_words():
    asked = variant(PROPPED, "shape")
    assert json_record(asked)["answers"]["shape"] == sketch({"A-B": "hogging 0.25 sagging"})
    words = "From A: hogging to 25 % of the way from A to B, then sagging to B.\nIt has no kink."
    assert answer_text(asked, asked.parts[0]) == words
    assert (
        read_back(asked, {"shape": json.dumps(sketch({"B-A": "sagging 0.75 hogging"}))})["shape"].text
        == words
    )


def test_each_variant_of_a_batch_has_its_own_inflection():
    text = source(OVERHANG.replace("force: 12", "force: P"), "shape") + "parameters: {P: {from: 1, to: 40}}\n"
    problem = read_problem(text, "test.yaml")
    for record in next(solve_many(problem, range(12))):
        left_reaction = (160 - 2 * record["parameters"]["P"]) / 6
        assert record["answers"]["shape"]["curves"][0]["changes"] == pytest.approx(
            [left_reaction / 40], abs=1e-5
        )
    assert not check_problem(problem, 20).faults


ARCH = """
  type: frame
  nodes: {A: [0, 0], C: [4, 3], B: [8, 0]}
  arcs: {A-C-B: parabola}
  supports: {A: pin, B: pin}
  loads: [{at: C, force: 10}]
"""


@pytest.mark.parametrize(
    ("structure", "ask", "cause"),
    [
        (KING_POST, "shape", "bars stay straight"),
        (ARCH, "shape", "arcs"),
        (PORTAL + "  approximation: portal\n", "shape", "forces only"),
        (PROPPED.replace("  loads: [{along: A-B, distributed: 10}]\n", ""), "shape", "no load"),
        (PORTAL, "shape(A-C)", "not a straight line"),
        (PORTAL, "shape(A)", "takes a run"),
        (PORTAL, "shape(A-B, B-C)", "for one run"),
    ],
)
def test_what_cannot_be_sketched_is_refused_at_its_line(structure, ask, cause):
    with pytest.raises(ProblemError, match=cause) as refusal:
        _ = variant(structure, ask).parts
    assert refusal.value.line == len(source(structure, ask).splitlines())


@pytest.mark.parametrize(
    ("drawing", "cause"),
    [
        ([1], "must have curves"),
        ({"curve": []}, 'no "curve"'),
        ({"curves": "A-B"}, "must be a list"),
        ({"curves": [{"bends": ["sagging"]}]}, "needs the run"),
        (sketch({"A-Z": "left"}), '"Z" is not a node'),
        (sketch({"A-C": "left"}), "not a straight run"),
        (sketch({"A-B": "sagging"}), "Give right, left or straight"),
        (sketch({"A-B": ""}), "from 1 to 100"),
        (sketch({"A-B": "left 0.5"}), "one change between"),
        (sketch({"A-B": "left 0.6 right 0.4 left"}), "rising order"),
        (sketch({"A-B": "left 3 right"}), "from 0 to 1"),
        (sketch({"A-B": "left nan right"}), "from 0 to 1"),
        (sketch({"A-B": "left", "B-A": "left"}), "overlaps"),
        (sketch({}, kinks=[["B"]]), "not a node"),
        (sketch({}, sway="up"), "not a sway"),
    ],
)
def test_a_malformed_sketch_is_told_why(drawing, cause):
    result = marked(PORTAL, drawing)
    assert result.verdict == "unreadable"
    assert cause in result.feedback


_WORDS = st.sampled_from(["A-B", "B-C", "B", "-", "left", "sagging", "", 0, 0.5, 1, 1e999, None, True])
_KEYS = st.sampled_from(["curves", "kinks", "sway", "along", "bends", "changes"])
_ANY = st.recursive(_WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(_KEYS, inner))


@given(_ANY | st.fixed_dictionaries({"curves": st.lists(st.dictionaries(_KEYS, _ANY), max_size=2)}))
def test_no_json_breaks_the_marker(drawing):
    assert 0 <= marked(PORTAL, drawing).score < 1


def test_the_page_is_given_nothing_of_the_solution():
    def given_for(structure):
        asked = variant(structure, "shape")
        found = ShapeDrawing(asked, asked.parts[0]).given()
        assert "solution" not in vars(asked)
        return found | {"figure": ""}

    assert given_for(HINGED) == given_for(HINGED.replace("along: H-B, distributed: 10", "at: H, force: -5"))


def test_the_page_is_given_no_example_of_a_symbol():
    asked = read_problem(IN_SYMBOLS.replace("C", "_c"), "test.yaml").variant()
    found = ShapeDrawing(asked, asked.parts[0]).given()
    assert found["nodes"]["_c"]["label"] == "x = 4L/3"
    assert "6.25" not in json.dumps(found)


def test_a_note_is_not_given_twice_for_one_member():
    reversed_columns = {"A-B": "right 0.6 left", "B-C": "sagging 0.5 hogging", "D-C": "right 0.6 left"}
    result = marked(PORTAL.replace("pin", "fixed"), sketch(reversed_columns, sway="right"))
    first, second = (note.text for note in result.hint.notes)
    assert "between A and B" in first
    assert "between D and C" in second or "between C and D" in second
