"""Slips as lecturers make them: each is told with its file, its line, its cause and a fix."""

import json

import pytest
from click.testing import CliRunner

from freebody.cli import main
from problems.catalogue import catalogue
from problems.checking import check_problem
from problems.problem import read_problem
from tests.problems.test_errors import GOOD

REFUSED = [
    ("format: 1", "```yaml\nformat: 1", 1, "Delete the lines of"),
    ("ask:", "questions:", 17, "Did you mean ask?"),
    ("ask:", "  ask:", 17, "belongs at the top level"),
    ("  loads:", "loads:", 14, "belongs directly under structure"),
    ("A: pin", "A: clamped", 13, "Did you mean fixed?"),
    ("A: pin", "A:pin", 13, "space after its colon"),
    ("distributed: q", "udl: q", 16, "Did you mean distributed?"),
    ("Ry(A)", "Ay", 18, "write Ry(A)"),
    ("at: C", "at: L/2", 15, "add a node there"),
    ("hinges: []", "hinges: B, C", 12, "brackets: [B, C]"),
    ("q: 10", "q: r\n  r: 3", 6, "Move r above q"),
    ("q: 10", "q: q + 1", 6, "from itself"),
    ("q: 10", "q: 10 kN/m", 6, "{value: 10, unit: kN/m}"),
    ("q: 10", "q: 5 to 10", 6, "{from: 5, to: 10}"),
    ("q: 10", "q: 1 000", 6, "without spaces"),
    ("q: 10", "q = 10", 6, "as in q: 10"),
    ("q: 10", "q:10", 6, "space after the colon"),
    ("q: 10", "q: {choices: 1, 1.5}", 6, "list in brackets"),
    ("force: 12", "force: 1,200", 15, "thousands with no comma"),
    ("M(A-B, C)", "M(A-B,2,5)", 19, "decimals with a point"),
    ("C: 2,", "C: max(1, 2),", 11, "quote whatever holds a comma"),
    ("Ry(A)", "{find: Ry(A), label: Left, in kN}", 18, "Put the whole label in quotes"),
    ("Ry(A)", "{find: Ry(A), label: Support #1}", 18, "hides the closing bracket"),
    ("- Ry(A)\n  - M(A-B, C)", "-Ry(A)\n  - find: Ry(B)", 18, "space after the dash"),
    ("A beam", "#3 beam", 2, "# starts a comment"),
    ("A beam", "Week 3: Euler's beam", 2, "title: 'Week 3: Euler''s beam'"),
    ("A beam", "[Exam] beam", 2, "title: '[Exam] beam'"),
    ("A span of {{ L }} m.", "|\nA span.", 4, "Indent the lines"),
    ("  q: 10", "\tq: 10", 6, "in the indentation"),
    ("q: 10", "q: 10\t", 6, "at the end of the line"),
    ("L > 3", "L => 3", 8, "<= > >="),
    ("L > 3", "L > 30", 8, "Widen the ranges"),
    ("M(A-B, C)", "M(A-B, 20)", 19, "Measure from the run's first node"),
    ("M(A-B, C)", "V(A-B, 2)", 19, "Add before or after"),
    ("Ry(A)", "Ry(C)", 18, "The supports are A, B"),
    ("hinges: []", "hinges: [C]", 12, "take out a hinge"),
]
MISREAD = [
    ("A beam", "Problem #3", 2, "title: 'Problem #3'"),
    ("A beam", "Problem # 3", 2, 'ends at "Problem"'),
    ("A beam", "&c beam", 2, "anchor"),
    ("A span of", "A #4 bar of", 3, 'text ends at "A"'),
    ("A span of", "\n  # Data\n  A span of", 4, "left out of the text"),
    ("Ry(A)", "find: Ry(A)\n    label: Support #1", 19, 'label ends at "Support"'),
    ("Ry(A)", "find: Ry(A)\n    label: #1", 19, "label is empty"),
    ("Ry(A)", "{find: Ry(A), label: Reaction, unit}", 18, 'split off "unit"'),
    ("force: 12", "force: 12, direction: ", 15, "direction has no value"),
    ("q: 10", "q: {choices: [1, 1,5, 2]}", 6, "write 1.5"),
    ("q: 10", "q: {choices: [1,5,2,5]}", 6, "write 1.5"),
    ("q: 10", "q: {choices: [2,000]}", 6, "or 2000"),
    ("q: 10", "q: max(3, 4,5)", 6, "write 4.5"),
]
DOUBTED = [
    ("q: 10", "q: 5-10", 6, "{from: 5, to: 10}"),
    ("q: 10", "q: {from: 0.2, to: 0.8}", 6, "always 0.2"),
    ("{{ L }}", "{L}", 3, "write {{ L }}"),
    ("{{ L }}", "{{ L }", 3, "write {{ L }}"),
    ("Ry(A)", "Rx(B)", 18, "the roller at B has no such reaction"),
]


def run(tmp_path, text, *command):
    path = tmp_path / "beam.yaml"
    path.write_text(text, encoding="utf-8")
    return CliRunner().invoke(main, [*command, str(path)])


def tells(output, line, fix):
    return any(f"beam.yaml, line {line}: " in said and fix in said for said in output.splitlines())


@pytest.mark.parametrize(("good", "bad", "line", "fix"), REFUSED)
def test_refused_by_check_and_solve(tmp_path, good, bad, line, fix):
    text = GOOD.replace(good, bad, 1)
    checked, solved = run(tmp_path, text, "check", "--variants=5"), run(tmp_path, text, "solve", "--seed=1")
    assert (checked.exit_code, solved.exit_code) == (1, 2)
    assert tells(checked.stdout, line, fix), checked.stdout
    assert tells(solved.stderr, line, fix), solved.stderr


@pytest.mark.parametrize(("good", "bad", "line", "fix"), MISREAD + DOUBTED)
def test_accepted_with_a_warning(tmp_path, good, bad, line, fix):
    text = GOOD.replace(good, bad, 1)
    checked, solved = run(tmp_path, text, "check", "--variants=5"), run(tmp_path, text, "solve", "--json")
    assert (checked.exit_code, solved.exit_code) == (0, 0)
    assert tells(checked.stdout, line, fix), checked.stdout
    assert json.loads(solved.stdout)["answers"]
    assert tells(solved.stderr, line, fix) == ((good, bad, line, fix) in MISREAD)


def test_the_example_is_solved_with_a_warning_if_it_breaks_a_condition(tmp_path):
    solved = run(tmp_path, GOOD.replace("L > 3", "L > 30"), "solve")
    assert (solved.exit_code, tells(solved.stderr, 8, "breaks the condition L > 30")) == (0, True)


@pytest.mark.parametrize(
    ("good", "other"),
    [
        ("A beam", "A beam  # from the notes"),
        ("A beam", "'Problem #3' # quoted"),
        ("A beam", "C# beam"),
        ("A span of", "|\n  # Data\n  A #4 bar, $M_{L}$, 1,5 of"),
        ("q: 10", "q: {choices: [5,10,15]} #terse"),
        ("distributed: q", "distributed: [0,10]"),
        ("L > 3", "L > 3 AND q > 1 Or classification != Unstable"),
    ],
)
def test_what_is_meant_gets_no_warning(good, other):
    report = check_problem(read_problem(GOOD.replace(good, other, 1)), 20)
    assert [str(finding) for finding in report.faults + report.warnings] == []


def test_nothing_in_the_library_is_misread():
    assert [str(warning) for problem in catalogue().values() for warning in problem.warnings] == []


def test_spreads_hold_each_variants_answer():
    spreads = check_problem(read_problem(GOOD), 100).spreads
    by_hand = {round(10 * L / 2 + 12 * (L - 2) / L, 9) for L in (4 + step / 2 for step in range(9))}
    assert len(spreads["Ry(A)"]) == 100
    assert {round(value, 9) for value in spreads["Ry(A)"]} == by_hand
