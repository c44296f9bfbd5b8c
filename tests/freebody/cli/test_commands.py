"""`solve`, `draw` and `check`, as a shell sees them."""

import json
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from freebody.cli import main

BEAM = """\
format: 1
title: Simple beam [bold]
parameters:
  L: {from: 4, to: 8, step: 0.5, example: 6}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: 10}]
ask: [Ry(A), zeros(V(A-B)), classification, degree, V(A-B)]
expect: {Ry(A): 30}
"""


@pytest.fixture
def beam(tmp_path):
    path = tmp_path / "beam.yaml"
    path.write_text(BEAM)
    return path


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def test_solve_prints_the_example_variant(beam):
    assert json.loads(run("solve", beam, "--json").stdout) == {
        "parameters": {"L": 6},
        "answers": {
            "Ry(A)": pytest.approx(30),
            "zeros(V(A-B))": [pytest.approx(3)],
            "classification": "determinate",
            "degree": 0,
            "V(A-B)": [{"from": 0, "to": 6, "expression": "30 - 10*x"}],
        },
    }
    assert "30\u00a0kN" in run("solve", beam).stdout


def test_a_count_prints_a_line_for_each_seed_in_order(beam):
    lines = [json.loads(line) for line in run("solve", beam, "--seed", 5, "--count", 8).stdout.splitlines()]
    alone = [json.loads(run("solve", beam, "--seed", seed, "--json").stdout) for seed in range(5, 13)]
    assert [line["parameters"] for line in lines] == [line["parameters"] for line in alone]
    assert [line["answers"]["Ry(A)"] for line in lines] == pytest.approx(
        [5 * a["parameters"]["L"] for a in alone]
    )


def test_draw_writes_an_svg_and_never_over_the_problem(beam):
    assert run("draw", beam, "--seed", 1, "-o", beam.with_suffix(".svg")).exit_code == 0
    assert ElementTree.parse(beam.with_suffix(".svg")).getroot().tag == "{http://www.w3.org/2000/svg}svg"
    assert run("draw", beam, "-o", beam).exit_code == 2
    assert beam.read_text() == BEAM


def test_check_exits_with_1_on_a_fault_and_goes_on_to_the_other_files(beam):
    assert run("check", beam.parent).exit_code == 0
    beam.with_name("a.yaml").write_text(BEAM.replace("Ry(A): 30", "Ry(A): 31"))
    beam.with_name("b.yml").write_text("format: [")
    result = run("check", beam.parent)
    assert result.exit_code == 1
    assert "a.yaml, line 11: Ry(A) is 30, but 31 is expected" in result.stdout
    assert "1 ok, 2 with faults" in result.stdout


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "missing.yaml"], "missing.yaml: The file cannot be read"),
        (["solve", "."], "cannot be read"),
        (["solve", "loose.yaml"], "loose.yaml, line 8: The structure is a mechanism"),
        (["solve", "loose.yaml", "--count", "3"], "With seed 0"),
        (["solve", "beam.yaml", "--seed", "-1"], "--seed"),
        (["solve", "beam.yaml", "--count", "0"], "--count"),
        (["draw", "beam.yaml", "-o", "no/such/folder.svg"], "cannot be written"),
        (["check", "missing"], "does not exist"),
    ],
)
def test_input_that_cannot_be_used_exits_with_2(beam, monkeypatch, arguments, cause):
    monkeypatch.chdir(beam.parent)
    beam.with_name("loose.yaml").write_text(BEAM.replace(", B: roller", ""))
    result = run(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_solving_a_numeric_file_loads_neither_django_nor_sympy(beam):
    script = "import sys; from freebody.cli import main; main(standalone_mode=False); print(*sys.modules)"
    output = subprocess.run(
        [sys.executable, "-c", script, "solve", beam], capture_output=True, text=True, check=True
    )
    assert not {"django", "celery", "sympy"} & set(output.stdout.split())
