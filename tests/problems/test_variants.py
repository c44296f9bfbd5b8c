"""Parameters, seeds, conditions, statements and fields."""

import json
import re
from collections import Counter

import numpy as np
import pytest

from problems.answers import answer_text, json_lines, json_record, solve_many
from problems.checking import check_problem
from problems.parts import Sense
from problems.seeds import _mixed
from tests.problems.written import problem_of

OVERHANG = """
    parameters:
      L: {from: 4, to: 8, step: 0.5, example: 6}
      a: {choices: [1, 1.5, 2], example: 2}
      q: {from: 5, to: 20, step: 1, example: 10}
      b: L + a
    structure:
      type: beam
      nodes: {A: 0, B: L, C: b}
      supports: {A: pin, B: roller}
      loads: [{along: A-C, distributed: q}, {at: C, force: 12}]
"""


def records(problem, count):
    return [record for batch in solve_many(problem, range(count)) for record in batch]


def test_a_batchs_lines_are_written_as_pythons_json_writes_them():
    problem = problem_of("""
        parameters:
          P: {choices: [0.00000013, 0.000013, 0.00013, 1.3, 13, 13000000000000]}
          é: {from: 1, to: 3, step: 0.1}
          held: {choices: [pin, fixed]}
        structure:
          type: beam
          nodes: {A: 0, C: é, B: 7}
          supports: {A: held, B: roller}
          loads: [{at: C, force: P}]
        ask: [Ry(B), V(A-B), zeros(M(A-B)), classification]
    """)
    lines = [line for batch in json_lines(problem, range(80)) for line in batch]
    assert lines == [json.dumps(json.loads(line)) for line in lines]
    for seed, record in enumerate(map(json.loads, lines)):
        assert record["parameters"] == problem.variant(seed).parameters
        P, a, held = record["parameters"].values()
        share = a / 7 if held == "pin" else a**2 * (21 - a) / (2 * 7**3)
        assert record["answers"]["Ry(B)"] == pytest.approx(P * share, rel=1e-12, abs=0)


def test_a_batch_keeps_its_digits_with_very_unequal_stiffnesses():
    """Two spans with a load on the first: M at B is −qa³ / 8(a + b/k), by the three-moment equation."""
    problem = problem_of("""
        parameters:
          a: {from: 2, to: 9, step: 0.1}
          k: {choices: [0.00000001, 0.0001, 1, 10000, 100000000]}
        structure:
          type: beam
          nodes: {A: 0, B: a, C: a + 5}
          supports: {A: pin, B: roller, C: roller}
          EI: {A-B: 1000, B-C: 1000 * k}
          loads: [{along: A-B, distributed: 10}]
        ask: [Ry(C)]
    """)
    for record in records(problem, 200):
        a, k = record["parameters"].values()
        assert record["answers"]["Ry(C)"] == pytest.approx(
            -10 * a**3 / (8 * (a + 5 / k)) / 5, rel=1e-9, abs=0
        )


def test_the_hash_is_splitmix64():
    """The generator's first output from the state 0."""
    assert _mixed(np.zeros(1, dtype=np.uint64))[0] == 0xE220A8397B1DCDAF


def test_a_seed_gives_the_same_variant_in_every_release():
    problem = problem_of(OVERHANG + "    require: [q > 12]")
    drawn = [list(problem.variant(seed).parameters.values()) for seed in (0, 1, 2**63 - 1)]
    assert drawn == [[7, 2, 15, 9], [4, 1.5, 16, 5.5], [6.5, 1, 17, 7.5]]


def test_the_example_variant_takes_examples_and_else_first_values():
    assert problem_of(OVERHANG).variant().parameters == {"L": 6, "a": 2, "q": 10, "b": 8}
    bare = OVERHANG.replace(", example: 6", "").replace(", example: 2", "")
    assert problem_of(bare).variant().parameters == {"L": 4, "a": 1, "q": 10, "b": 5}


def test_ranges_include_both_ends_evenly_and_in_round_numbers():
    problem = problem_of(OVERHANG.replace("from: 4, to: 8, step: 0.5", "from: 4.1, to: 4.7, step: 0.1"))
    counts = Counter(record["parameters"]["L"] for record in records(problem, 2100))
    assert sorted(counts) == [4.1, 4.2, 4.3, 4.4, 4.5, 4.6, 4.7]
    assert all(230 < count < 370 for count in counts.values())


def test_every_variant_of_a_batch_has_its_own_statics_and_meets_the_conditions():
    problem = problem_of(OVERHANG + "    require: [Ry(A) > 20, 2 * a < L - 1.5]")
    for seed, record in enumerate(records(problem, 300)):
        L, a, q, b = record["parameters"].values()
        assert record["answers"]["Ry(B)"] == pytest.approx((q * b**2 / 2 + 12 * b) / L, rel=1e-12)
        assert record["answers"]["Ry(A)"] > 20
        assert 2 * a < L - 1.5
        if seed < 20:
            assert problem.variant(seed).parameters == record["parameters"]


def test_variants_whose_connectivity_or_words_differ_are_solved_in_one_call():
    problem = problem_of("""
        parameters:
          c: {choices: [2, 5, 8, 9]}
          way: {choices: [up, down, 30]}
          end: {choices: [pin, fixed]}
          prop: {choices: [roller, none]}
        require: [classification == determinate, end != fixed or c > 2]
        structure:
          type: beam
          nodes: {A: 0, B: 6, C: c}
          supports: {A: end, B: prop}
          loads: [{at: C, force: 12, direction: way}]
        ask: [Ry(A), zeros(V(A-B))]
    """)
    found = records(problem, 200)
    for record in found:
        c, way, end, _ = record["parameters"].values()
        lift = {"up": 12, "down": -12, 30: 6}[way]
        assert record["answers"]["Ry(A)"] == pytest.approx(-lift * (1 if end == "fixed" else 1 - c / 6))
        assert record["answers"]["zeros(V(A-B))"] == [c] * (c < 6 and end == "pin")
    assert len({tuple(record["parameters"].values()) for record in found}) == 21


def test_a_condition_guards_the_parameters_below_it():
    problem = problem_of(OVERHANG.replace("b: L + a", "b: L + sqrt(q - 12)") + "    require: [q > 12]")
    assert min(record["parameters"]["q"] for record in records(problem, 100)) == 13


def test_stored_parameters_give_the_same_variant():
    problem = problem_of(OVERHANG)
    variant = problem.variant(77)
    assert json_record(problem.variant_with(variant.parameters)) == json_record(variant)


def test_parameters_and_answers_in_their_own_units():
    variant = problem_of("""
        text: E is {{ E }} and I is {{I}} cm^4, over {{ 2 * L }} m. <script>alert(1)</script>
        parameters: {E: {choices: [200], unit: GPa}, I: {value: 30000, unit: cm^4}, L: 1.5}
        structure:
          {type: beam, nodes: {A: 0, B: 2 * L}, supports: {A: fixed}, EI: E * I, loads: [{at: B, force: 50}]}
        ask: [{find: uy(B), unit: mm}]
    """).variant()
    assert json_record(variant)["answers"]["uy(B)"] == pytest.approx(-50 * 27 / (3 * 60000))
    assert answer_text(variant, variant.parts[0]) == "−7.5\u00a0mm"
    assert variant.statement.startswith("E is 200\u00a0GPa and I is 30000 cm^4, over 3 m.")
    assert "<script>" not in variant.statement_html


def test_with_nothing_asked_it_asks_reactions_and_bar_forces():
    variant = problem_of("""
        structure:
          type: frame
          nodes: {A: [0, 0], B: [4, 3], C: [8, 0]}
          members: [A-B-C]
          bars: [A-C]
          supports: {A: fixed, B: {type: roller, direction: left}, C: {type: link, direction: 60}}
    """).variant()
    assert [part.key for part in variant.parts] == ["Rx(A)", "Ry(A)", "Rm(A)", "Rx(B)", "R(C)", "N(A-C)"]


@pytest.mark.parametrize(
    ("quantity", "symbol", "description", "sense", "unit"),
    [
        ("Ry(A)", "A_y", "Vertical reaction at A", Sense.UP, "kN"),
        ("V(A-C, B, before)", "V_B,left", "Shear force just left of B", Sense.SHEAR, "kN"),
        ("M(C-A, B, before)", "M_B,right", "Bending moment just right of B", Sense.HOGGING, "kN·m"),
        ("M(A-C, L / 4)", "M", "Bending moment at 1.5\u00a0m from A", Sense.SAGGING, "kN·m"),
        ("max(M(A-B))", "M_max", "Maximum (most positive) bending moment in AB", Sense.SAGGING, "kN·m"),
        ("rz(C)", "θ_C", "Rotation of C", Sense.COUNTERCLOCKWISE, "/EI"),
    ],
)
def test_fields_are_labelled_as_in_a_textbook(quantity, symbol, description, sense, unit):
    (part,) = problem_of(OVERHANG + f"    ask:\n      - {quantity}").variant().parts
    assert (part.symbol.text, part.description, part.sense, part.unit_text) == (
        symbol,
        description,
        sense,
        unit,
    )


def findings(text):
    report = check_problem(problem_of(text))
    return " ".join(map(str, report.faults)), " ".join(map(str, report.warnings))


def test_check_holds_expect_to_one_percent():
    assert findings(OVERHANG + "    expect: {Ry(A): 22.5}")[0] == ""
    assert (
        "line 11: Ry(A) is 22.6667, but 22.4 is expected"
        in findings(OVERHANG + "    expect: {Ry(A): 22.4}")[0]
    )
    assert "but 0 is expected" in findings(OVERHANG + "    expect: {'M(A-C, 0.0001)': 0}")[0]


def test_check_finds_the_variants_that_no_student_may_get():
    assert "at the same place" in findings(OVERHANG.replace("[1, 1.5, 2]", "[0, 1.5, 2]"))[0]
    assert "so small that 0 would pass" in findings(OVERHANG + "    ask: ['M(A-C, 0.001)']")[0]
    unstable = OVERHANG.replace("b: L + a", "b: L + a\n      s: {choices: [roller, none]}").replace(
        "B: roller", "B: s"
    )
    assert "variants, such as seed" in findings(unstable)[0]
    assert "mechanism" in findings(unstable)[0]
    assert findings(unstable + "    ask: [degree, classification]") == ("", "")


def test_the_condition_suggested_for_a_tiny_answer_mends_the_problem():
    """Ry(A) = (20 - P) / 2, which is 0.005 when P is 19.99."""
    lifting = """
    parameters: {P: {choices: [10, 19.99, 30]}}
    structure:
      type: beam
      nodes: {A: 0, D: 2, B: 4, C: 6}
      supports: {A: pin, B: roller}
      loads: [{at: D, force: 20}, {at: C, force: P}]
    ask: [Ry(A)]
"""
    problem = problem_of(lifting)
    report = check_problem(problem, 30)
    assert report.faulty_seeds == [n for n in range(30) if problem.variant(n).parameters["P"] == 19.99]
    condition = re.search("the condition (.+) under require", report.faults[0].cause)[1]
    mended = check_problem(problem_of(lifting + f"    require: [{condition}]"), 30)
    assert (mended.faults, mended.distinct) == ([], 2)


def test_check_counts_rejections_and_warns_of_an_answer_that_never_varies():
    report = check_problem(problem_of(OVERHANG + "    require: [a > 1.7]"))
    assert 300 < report.rejected < 520  # two draws in three
    assert [warning.cause for warning in report.warnings] == ["Rx(A) is the same in every variant."]
