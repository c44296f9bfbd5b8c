"""Edits against texts that were written out by hand."""

import pytest

from problems.editing import edits, expected
from problems.editing.blanks import BLANKS
from problems.editing.items import Editable
from problems.editing.outline import outline
from problems.editing.ranges import make_range
from problems.editing.sections import SECTIONS
from problems.errors import ProblemError
from problems.problem import read_problem

BEAM, TRUSS, FRAME = (BLANKS[kind] for kind in ("beam", "truss", "frame"))
KNOWN = BEAM + "expect:\n  Ry(A): 8  # by hand\n  M(A-C, B): 16\n"


def answers(text, seed=None):
    variant = read_problem(text).variant(seed)
    return [variant.answer(part) for part in variant.parts]


def summaries(text, section):
    return next([i["summary"] for i in s["items"]] for s in outline(text)["sections"] if s["name"] == section)


@pytest.mark.parametrize(
    ("before", "edit", "after"),
    [
        ("title: Old  # c\n", ("details", 0, {"title": "a: #1"}), 'title: "a: #1"  # c\n'),
        ("TITLE: 'Old'", ("details", 0, {"title": "it's"}), "TITLE: 'it''s'"),
        ("title:\n\n# c\nask: a\n", ("details", 0, {"title": "T"}), "title: T\n\n# c\nask: a\n"),
        (
            "text: a  # c\nask: a\n",
            ("details", 0, {"text": "x\n\n# y"}),
            "text: |  # c\n  x\n\n  # y\nask: a\n",
        ),
        ("text: >- # c\n    a\n\nask: a\n", ("details", 0, {"text": "b"}), "text: | # c\n    b\n\nask: a\n"),
        ("text: |\n  a\n    # b\nask: a\n", ("details", 0, {"text": ""}), "ask: a\n"),
        ("text: a\n    # c\nask: a\n", ("details", 0, {"text": "x\ny"}), 'text: "x\\ny"\n    # c\nask: a\n'),
        ("title: T\nask: a", ("details", 0, {"force": "kip"}), "title: T\nunits: {force: kip}\nask: a"),
        ("ask: Ry(A)\n", ("questions", 0, {"support": "B"}), "ask: Ry(B)\n"),
        ("ask: [Ry(A)]\n", ("questions", 0, {"points": "2"}), "ask: [{find: Ry(A), points: 2}]\n"),
        (
            "ask:\n- Find: Ry( A )\n  odd: 1\n",
            ("questions", 0, {"unit": "N"}),
            "ask:\n- Find: Ry( A )\n  odd: 1\n  unit: N\n",
        ),
        ("ask:\n- points: 2 # c\n  find: Ry(A)\n", ("questions", 0, {"points": ""}), "ask:\n# c\n- Ry(A)\n"),
        (
            "ask: [{find: Ry(A), points}]",
            ("questions", 0, {"points": "2"}),
            "ask: [{find: Ry(A), points: 2}]",
        ),
        ("parameters: {a: &n 3, b: *n}", ("parameters", 0, {"value": "4"}), "parameters: {a: &n 4, b: *n}"),
        ("structure: {EI: 5}", ("EI", 0, {"run": "A-B"}), "structure: {EI: {A-B: 5}}"),
    ],
)
def test_a_change(before, edit, after):
    assert edits.change(before, *edit) == after


@pytest.mark.parametrize(
    ("before", "index", "after"),
    [
        ("require: [a, b, c]\n", 1, "require: [a, c]\n"),
        ("require: [a, b]\n", 1, "require: [a]\n"),
        ("require: [\n  a,  # one\n  b,  # two\n]\n", 0, "require: [\n  # one\n  b,  # two\n]\n"),
        ("require:\n  # above\n  - a  # one\n  - b", 0, "require:\n  # above\n  # one\n  - b"),
        ("title: T\nrequire:\n  - a\n\nask: b\n", 0, "title: T\n\nask: b\n"),
        ("require:  # c\n  - a\nask: b\n", 0, "require:  # c\nask: b\n"),
        ("require:\n  -\n  - a\n", 0, "require:\n  - a\n"),
    ],
)
def test_a_removal(before, index, after):
    assert edits.remove(before, "conditions", index) == after


@pytest.mark.parametrize(
    ("typed", "choices"),
    [
        ("1, 1.5, 2", "[1, 1.5, 2]"),
        ("1,2,3", "[1, 2, 3]"),
        ("1,5, 2", '["1,5", 2]'),
        ("pin,fixed", "[pin, fixed]"),
    ],
)
def test_choices_are_split_at_commas_that_cannot_be_decimal(typed, choices):
    text = edits.change("parameters: {a: {choices: [9]}}", "parameters", 0, {"choices": typed})
    assert text == f"parameters: {{a: {{choices: {choices}}}}}"


def test_a_sloping_force():
    text = edits.change(BEAM, "loads", 0, {"force": "15", "direction": "[3, -4]"})
    assert answers(text) == pytest.approx([8, 4])


@pytest.mark.parametrize("section", ["loads", "questions", "parameters"])
def test_every_kind_starts_out_valid(section):
    for form in SECTIONS[section].forms:
        text = edits.add(TRUSS if form.kind == "bar" else BEAM, section, form.kind)
        assert form.kind in Editable(text).items(SECTIONS[section])[-1].readings
        assert answers(text)


def test_every_kind_of_support_can_prop_a_cantilever():
    text = edits.change_kind(BEAM, "supports", 0, "fixed")
    for kind in ("roller", "pin", "fixed", "link", "guide", "spring"):
        text = edits.change_kind(text, "supports", 1, kind)
        assert read_problem(text).variant().structure.supports[1].kind == kind
        assert sum(answers(text)) == pytest.approx(12)


def test_questions_read_as_words():
    asked = ["{find: M(A-C), as: diagram}", "V(A-C, B, before)", "uy(B)", "max(M(A-B))", "load_moment(A)"]
    assert summaries(BEAM + "".join(f"  - {each}\n" for each in asked), "questions")[1:] == [
        "Vertical reaction at C",
        "Bending moment along A-C, as a diagram",
        "Shear force in A-C at B, just before",
        "Deflection of B",
        "Bending moment along A-B: largest value",
        "load_moment(A)",
    ]
    assert summaries(TRUSS, "questions") == ["Force in bar A-B", "Force in bar A-C"]


def test_renaming_spares_quantities_words_and_comments():
    text = """\
text: N is {{ M / 2 }} M.  # M
parameters: {M: 2, b: 2*M}
structure: {nodes: {N: 0, B: M}, supports: {N: fixed}, EI: {N-B: M}}
ask: [N(N-B), {find: M(N-B), label: "M is {{M}}"}]
expect: {Ry(N): M}
"""
    text = edits.change(edits.change(text, "nodes", 0, {"name": "A"}), "parameters", 0, {"name": "L"})
    wanted = """\
text: N is {{ L / 2 }} M.  # M
parameters: {L: 2, b: 2*L}
structure: {nodes: {A: 0, B: L}, supports: {A: fixed}, EI: {A-B: L}}
ask: [N(A-B), {find: M(A-B), label: "M is {{L}}"}]
expect: {Ry(A): L}
"""
    assert text == wanted


@pytest.mark.parametrize(
    ("edit", "arguments", "cause"),
    [
        (edits.remove, ("nodes", 1), r"B is used by the load “Force 12 at B” \(line 16\)"),
        (edits.change, ("nodes", 1, {"name": "A"}), "The name A is taken"),
        (edits.change, ("nodes", 1, {"name": "B: 1"}), "cannot be a name"),
        (edits.change, ("nodes", 1, {"name": "pin"}), "a meaning of its own"),
        (edits.change, ("supports", 1, {"at": "A"}), "A has its support already"),
        (edits.change, ("loads", 0, {"force": " "}), "“Force” cannot be empty"),
        (edits.change, ("loads", 3, {"force": "1"}), "no longer in the file"),
        (edits.add, ("questions", "bar"), "no pin-ended bar"),
        (edits.add, ("questions", "section", {"place": "1,5"}), "decimals with a point"),
        (make_range, ("nodes", 0, "x"), "other than zero"),
    ],
)
def test_a_refusal_names_its_cause(edit, arguments, cause):
    with pytest.raises(ProblemError, match=cause):
        edit(BEAM, *arguments)


@pytest.mark.parametrize(
    "fault",
    [
        ("B: 2", "B: 2,5"),
        ("B: 2", "B: {x: 2}"),
        ("B: 2", "B:"),
        ("type: beam", "typo: beam"),
        ("A: pin", "A: [pin]"),
        ("- {at: B, force: 12}", "- at B\n    - {at: Z, forse: [[1]]}\n    -"),
        ("- {at: B, force: 12}", "at: B"),
        ("  - Ry(A)", "  - [Ry(A, {a: b}]"),
        ("units: {force: kN, length: m}", "units: SI\nparameters: [a]"),
        ("structure:", "structure: beam\nother:"),
    ],
)
def test_a_faulty_file_has_an_outline_and_takes_edits(fault):
    text = BEAM.replace(*fault)
    assert edits.change(text, "details", 0, {"title": "T"}) == text.replace("New beam", "T")
    for section in outline(text)["sections"]:
        assert all(item["summary"] and item["line"] for item in section["items"])
        try:
            edits.add(text, section["name"])
        except ProblemError:
            continue


def test_ranges_keep_the_nodes_in_order():
    text = BEAM
    for place in (("nodes", 2, "x"), ("nodes", 1, "x"), ("loads", 0, "force")):
        text, _ = make_range(text, *place)
    assert (
        "length: m}\nparameters:\n"
        "  L: {from: 4.5, to: 8, step: 0.5, example: 6}\n"
        "  a: {from: 1.4, to: 2.6, step: 0.2, example: 2}\n"
        "  P: {from: 8, to: 16, step: 1, example: 12}\n\nstructure:"
    ) in text
    for seed in range(5):
        span, a, force = read_problem(text).variant(seed).values.values()
        assert answers(text, seed) == pytest.approx([force * (span - a) / span, force * a / span])


def test_close_nodes_get_ranges_that_do_not_meet():
    text = BEAM.replace("B: 2", "B: 5.7")
    text, _ = make_range(make_range(text, "nodes", 1, "x")[0], "nodes", 2, "x")
    inner, outer = (item.values for item in Editable(text).items(SECTIONS["parameters"]))
    assert float(inner["from"]) <= 5.7 <= float(inner["to"]) < float(outer["from"]) <= 6 < float(outer["to"])


def test_a_frame_stays_square():
    text, _ = make_range(make_range(FRAME, "nodes", 2, "x")[0], "nodes", 2, "y")
    assert summaries(text, "nodes") == ["A at (0, 0)", "B at (0, h)", "C at (L, h)", "D at (L, 0)"]


def test_a_node_on_a_sloping_member_cannot_leave_it():
    text = edits.add(TRUSS.replace("truss", "frame"), "nodes", values={"x": "2", "y": "1.5"})
    with pytest.raises(ProblemError, match="cannot vary by itself"):
        make_range(text, "nodes", 3, "x")


def test_a_negative_number_keeps_its_sign_outside():
    text, name = make_range(edits.change(BEAM, "supports", 1, {"uy": "-0.012"}), "supports", 1, "uy")
    assert name == "s"
    assert "C: {type: roller, move: {uy: -s}}" in text
    assert "s: {from: 0.008, to: 0.016, step: 0.001, example: 0.012}" in text


def test_known_answers_go_stale_and_can_be_removed():
    assert expected.stale(KNOWN) == []
    assert expected.stale(edits.change(KNOWN, "loads", 0, {"force": "15"})) == ["Ry(A)", "M(A-C, B)"]
    assert expected.forget(KNOWN) == BEAM + "# by hand\n"
    assert "M(A-C, B)" not in edits.remove(edits.remove(KNOWN, "loads", 0), "nodes", 1)


def test_known_answers_that_are_the_questions_stay_asked():
    text = KNOWN.replace("ask:\n  - Ry(A)\n  - Ry(C)\n", "")
    assert answers(expected.forget(text)) == pytest.approx([8, 16])
    assert answers(edits.add(text, "questions")) == pytest.approx([8, 16, 4])
