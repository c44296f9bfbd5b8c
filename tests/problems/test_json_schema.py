"""The JSON Schema accepts what Freebody does, and shows an editor the usual slips."""

import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

from freebody.cli import main
from problems.errors import ProblemError
from problems.problem import read_problem
from problems.schema.descriptions import DESCRIPTIONS
from problems.schema.for_editors import json_schema
from tests.problems.test_errors import GOOD

ROOT = Path(__file__).parents[2]
VALIDATOR = Draft7Validator(json.loads(json_schema()))


def complaints(text):
    return [error.message for error in VALIDATOR.iter_errors(YAML(typ="safe").load(text))]


def test_it_is_a_schema():
    Draft7Validator.check_schema(VALIDATOR.schema)


def test_the_command_the_docs_and_the_site_give_the_same(client):
    """After a change to the format: freebody schema > docs/problem.schema.json"""
    printed = CliRunner().invoke(main, ["schema"]).output
    assert printed == (ROOT / "docs/problem.schema.json").read_text(encoding="utf-8")
    assert printed == client.get("/problem.schema.json").content.decode()


def test_every_key_is_described_and_in_the_reference():
    reference = (ROOT / "docs/problem-format.md").read_text(encoding="utf-8")
    for section, described in DESCRIPTIONS.items():
        assert described.keys() == section.known_keys().keys()
        assert [key for key in described if not re.search(rf"[`{{ ]{key}[`:]", reference)] == []


@pytest.mark.parametrize("folder", ["problems/library", "tests/examples", "tests/pitfalls"])
def test_problem_files_are_valid(folder):
    found = {path.name: complaints(path.read_bytes()) for path in (ROOT / folder).rglob("*.yaml")}
    assert found
    assert {name: said for name, said in found.items() if said} == {}


def test_the_problems_in_the_docs_are_valid():
    pages = "".join(
        page.read_text(encoding="utf-8") for page in [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    )
    blocks = re.findall(r"```yaml\n(format: .*?)```", pages, re.DOTALL)
    assert blocks
    assert [said for block in [GOOD, *blocks] for said in complaints(block)] == []


def test_a_parameter_may_stand_for_a_keyword():
    assert (
        complaints(GOOD.replace("q: 10", "q: 10\n  end: {choices: [pin, fixed]}").replace("A: pin", "A: end"))
        == []
    )


@pytest.mark.parametrize(
    ("good", "bad"),
    [
        ("format: 1", "format: 2"),
        ("title: A beam\n", ""),
        ("title:", "titel:"),
        ("title: A beam", "title: A beam\nmethod: guessing"),
        ("title: A beam", "title: A beam\nunits: {force: tonne}"),
        ("step: 0.5", "step: 0,5"),
        ("q: 10", "q: 10,5"),
        ("q: 10", "q: 10 kN"),
        ("q: 10", "q: [5, 10]"),
        ("L > 3", "L"),
        ("type: beam", "type: bean"),
        ("C: 2,", "C: 2,5,"),
        ("supports:", "suports:"),
        ("B: roller", "B: roler"),
        ("B: roller", "B: {type: roler}"),
        ("hinges: []", "releases: {C-B: twist}"),
        ("force: 12", "froce: 12"),
        ("force: 12", "force: 12, moment: 3"),
        ("along: A-B", "along: A to B"),
        ("Ry(A)", "RY(A)"),
        ("Ry(A)", "{find: M(A-B, 1)}"),
        ("Ry(A)", "{find: Ry(A), tolerance: 2}"),
        ("Ry(A)", "{find: Ry(A), label: Left, upward}"),
    ],
)
def test_a_slip_is_refused_by_both(good, bad):
    text = GOOD.replace(good, bad, 1)
    assert complaints(text)
    with pytest.raises(ProblemError):
        _ = read_problem(text).variant().parts
