"""The problems printed in the docs are real ones."""

import re
from pathlib import Path

import pytest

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
