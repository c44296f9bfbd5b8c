"""The problems printed in the docs are real ones."""

import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from freebody.cli import main
from problems.checking import check_problem
from problems.problem import read_problem

ROOT = Path(__file__).parent.parent
PROBLEMS = [
    pytest.param(block, id=page.name)
    for page in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))
    for block in re.findall(r"```yaml\n(format: .*?)```", page.read_text(encoding="utf-8"), re.DOTALL)
]


@pytest.mark.parametrize("text", PROBLEMS)
def test_problem_passes_check(text):
    assert [str(fault) for fault in check_problem(read_problem(text)).faults] == []
    assert [str(warning) for warning in read_problem(text).warnings] == []


def test_every_yaml_block_of_the_reference_is_a_whole_problem_with_known_answers():
    page = (ROOT / "docs/problem-format.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)
    assert blocks
    assert all(block.startswith("format: ") and read_problem(block).file.expect for block in blocks)


def test_the_sample_solution_is_what_its_command_prints(tmp_path, monkeypatch):
    page = (ROOT / "docs/solutions.md").read_text(encoding="utf-8")
    file, *options = re.search(r"^    freebody explain (.*)", page, re.MULTILINE)[1].split()
    monkeypatch.chdir(tmp_path)
    printed = CliRunner().invoke(main, ["explain", str(ROOT / "docs" / file), *options]).stdout
    assert printed == (ROOT / "docs/sample-solution.md").read_text(encoding="utf-8")
