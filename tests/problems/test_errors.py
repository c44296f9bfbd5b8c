"""A fault in a file is told with its file, its line and its cause."""

import pytest

from problems.answers import json_record
from problems.errors import ProblemError
from problems.problem import read_problem

GOOD = """\
format: 1
title: A beam
text: A span of {{ L }} m.
parameters:
  L: {from: 4, to: 8, step: 0.5}
  q: 10
require:
  - L > 3
structure:
  type: beam
  nodes: {A: 0, C: 2, B: L}
  hinges: []
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: 12}
    - {along: A-B, distributed: q}
ask:
  - Ry(A)
  - M(A-B, C)
"""

FAULTS = [
    ("format: 1", "format: 2", 1, "reads format 1, not 2"),
    ("title: A beam\n", "", 1, "title is missing"),
    ("title: A beam", "titel: A beam", 2, "Did you mean title?"),
    ("title: A beam", "title: [A beam]", 2, "title must be a single value"),
    ("title: A beam", "title: !!python/object:os.system x", 2, "no tags"),
    ("A span of", "Note: a span of", 3, "| block"),
    ("{{ L }}", "{{ Length }}", 3, "no parameter called Length"),
    ("step: 0.5", "step: 0,5", 5, "decimals with a point"),
    ("step: 0.5", "step: 0", 5, "greater than zero"),
    ("to: 8", "to: 2", 5, "from 4 to 2 is empty"),
    ("from: 4, ", "", 5, "needs one of"),
    ("q: 10", "L: 10", 6, "L is given twice, here and on line 5"),
    ("q: 10", "q: 10,5", 6, "decimals with a point"),
    ("q: 10", "q: 2 L", 6, "such as * is missing"),
    ("q: 10", "q: 1 / (L - L)", 6, "divides by zero"),
    ("q: 10", "q: sqrt(-L)", 6, "no real value"),
    ("q: 10", "q: 9^9^9", 6, "too large"),
    ("q: 10", "q: exp(1)", 6, "exp is not a function"),
    ("q: 10", "q: __import__('os')", 6, "cannot be read"),
    ("q: 10", "q: {value: 3, unit: furlong}", 6, "not a unit"),
    ("q: 10", "q: [1, 2]", 6, "choices"),
    ("q: 10", "x: 10", 6, "reserved"),
    ("q: 10", "C: 10", 11, "both a node and a parameter"),
    ("  q: 10", "\tq: 10", 6, "tab"),
    ("L > 3", "L", 8, "needs a comparison"),
    ("L > 3", "L > 30", 8, "most broke L > 30"),
    ("L > 3", "Z > 3", 8, "no parameter called Z"),
    ("L > 3", "M(A-B) > 3", 8, "single values"),
    ("type: beam", "type: bean", 10, "Did you mean beam?"),
    ("type: beam", "type: frame", 11, "two coordinates"),
    ("C: 2,", "C: l,", 11, "no parameter called l. Did you mean L?"),
    ("C: 2,", "C: 0,", 11, "A and C are at the same place"),
    ("C: 2,", "C: 2,5,", 11, "write a point"),
    ("B: L}", "B: L", 11, "not closed"),
    ("hinges: []", "hinges: [C]", 12, "mechanism: the hinge at C can move vertically"),
    ("hinges: []", "hinges: [Z]", 12, "no node called Z"),
    ("hinges: []", "releases: {C-B: twist}", 12, "not a release"),
    ("hinges: []", "releases: {C-B: shear}", 12, "mechanism"),
    ("hinges: []", "members: [A-C]", 11, "B lies on no member. Add a member"),
    ("hinges: []", "members: [A-B, C-B]", 12, "two members between C and B"),
    ("hinges: []", "EI: 0", 12, "EI must be greater than zero"),
    ("hinges: []", "EA: {A-Z: 5}", 12, "no node called Z"),
    ("B: roller", "B: rolller", 13, "Did you mean roller?"),
    ("B: roller", "B: {type: roller, direction: left}", 13, "turn about A"),
    (", B: roller", "", 13, "turn about A"),
    ("B: roller", "B: {type: pin, ky: 5}", 13, "already holds uy"),
    ("B: roller", "B: {type: roller, move: {ux: 1}}", 13, "does not hold ux"),
    ("B: roller", "B: {type: pin, move: {ux: 1}}", 13, "Give the structure an EA"),
    ("B: roller", "B: spring", 13, "needs a stiffness"),
    ("B: roller", "B: {type: roller, direction: [0, 0]}", 13, "no direction"),
    ("at: C", "at: c", 15, "no node called c. Did you mean C?"),
    ("force: 12", "froce: 12", 15, "Did you mean force?"),
    ("force: 12", "force: 12, moment: 3", 15, "as two loads"),
    ("force: 12", "force:12", 15, '"force:12" needs a space after its colon'),
    ("force: 12", "force: x", 15, "only in a distributed load"),
    ("force: 12", "force: 12, direction: dwon", 15, "Did you mean down?"),
    ("force: 12", "moment: 12, member: A-B", 15, "no end at C"),
    ("along: A-B", "along: AB", 16, "joined by dashes"),
    ("distributed: q", "distributed: [1, 2, 3]", 16, "one value, or two"),
    ("distributed: q", "distributed: sqrt(x - 1)", 16, "no real value"),
    ("distributed: q", "distributed: sin(9000 * x)", 16, "too sharply or too often"),
    ("Ry(A)", "Ry(C)", 18, "no support at C"),
    ("Ry(A)", "RY(A)", 18, "Did you mean Ry?"),
    ("Ry(A)", "Ry(A) + 1", 18, "one quantity"),
    ("Ry(A)", "max(Ry(A))", 18, "takes a function"),
    ("Ry(A)", "{find: Ry(A), unit: mm}", 18, "is a force"),
    ("Ry(A)", "{find: uy(C), unit: mm}", 18, "give EI a value"),
    ("Ry(A)", "{find: Ry(A), as: diagram}", 18, "not a function"),
    ("Ry(A)", "{find: Ry(A), tolerance: 2}", 18, "percentage"),
    ("Ry(A)", "{find: Ry(A), points: -1}", 18, "above 0"),
    ("Ry(A)", "{find: M(A-B, 1)}", 18, "quote whatever holds a comma"),
    ("M(A-B, C)", "Ry( A )", 19, "asked twice"),
    ("M(A-B, C)", "V(A-B, C)", 19, "Add before or after"),
    ("M(A-B, C)", "V(A-B, C, left)", 19, "not before or after"),
    ("M(A-B, C)", "M(A-B, 20)", 19, "20 is off the run"),
    ("M(A-B, C)", "M(A-C, B)", 19, "B is not on the run A-C"),
]


def fault_in(text):
    def use():
        variant = read_problem(text, "beam.yaml").variant(1)
        return variant.statement, variant.parts, json_record(variant)

    with pytest.raises(ProblemError) as caught:
        use()
    return caught.value


def test_the_file_without_faults_is_solved():
    assert json_record(read_problem(GOOD).variant())["answers"] == pytest.approx(
        {"Ry(A)": 26, "M(A-B, C)": 32}
    )


@pytest.mark.parametrize(("good", "bad", "line", "cause"), FAULTS, ids=[fault[1] for fault in FAULTS])
def test_fault(good, bad, line, cause):
    error = fault_in(GOOD.replace(good, bad, 1))
    assert cause in error.cause
    assert str(error).startswith(f"beam.yaml, line {line}: ")


def test_a_couple_on_a_hinge_is_told_which_member_to_name():
    text = (
        GOOD.replace("hinges: []", "hinges: [C]").replace("A: pin", "A: fixed").replace("force:", "moment:")
    )
    error = fault_in(text)
    assert error.line == 15
    assert "hinge at C" in error.cause
    assert "member: C-A or member: C-B" in error.cause


def test_a_beam_on_rollers_is_refused_once_it_is_pushed_along():
    error = fault_in(GOOD.replace("A: pin", "A: roller").replace("force: 12", "force: 12, direction: 30"))
    assert (error.line, "horizontal load" in error.cause) == (13, True)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"- a\n- list", "must be a map"),
        (b"\x89PNG\r\n\x1a\n\0\0", "not a text file"),
        (b"#" * 200_001, "at most 200 kB"),
        (b"a: " + b"[" * 5000, "nest at most"),
        (b"a: &a [" + b"1," * 200 + b"]\nb: [" + b"*a," * 200 + b"]", "at most 20,000 values"),
        (GOOD + "---\n" + GOOD, "one problem"),
        (GOOD.replace("q: 10", "q: " + "1+" * 300 + "1"), "at most 500 characters"),
        (GOOD.replace("C: 2", ", ".join(f"C{i}: {i}" for i in range(400))), "at most 300 nodes"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_input_that_is_no_problem_or_past_a_limit(data, cause):
    assert cause in fault_in(data).cause


@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("cp1252"),
        lambda text: text.replace("\n", "\r\n"),
        lambda text: text.replace("\n", "\r"),
        lambda text: text.replace("  ", "\u00a0\u00a0"),
        lambda text: "---\n\n" + text.replace("\n", "  \n\n"),
        lambda text: text.replace("structure", "STRUCTURE").replace("pin", "Pin").replace("force", "Force"),
    ],
)
def test_a_file_as_people_save_it_reads_as_the_clean_one(saved):
    text = GOOD.replace("A beam", "Träger – 30°")
    problem = read_problem(saved(text))
    assert problem.title == "Träger – 30°"
    assert json_record(problem.variant(3)) == json_record(read_problem(text).variant(3))


@pytest.mark.parametrize(
    ("members", "cause"), [("A-B", "It misses A-B by 0.00"), ("A-C-B", "C is just off the line")]
)
def test_a_rounded_coordinate_is_named_as_the_cause(members, cause):
    frame = f"type: frame\n  members: [{members}]"
    text = GOOD.replace("type: beam", frame).replace("0, C: 2, B: L", "[0, 0], C: [2.67, 2], B: [4, 3]")
    assert cause in fault_in(text).cause
