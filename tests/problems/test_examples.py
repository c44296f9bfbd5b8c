"""Problems whose answers are printed in lecture notes, and small cases that other solvers get wrong."""

import re
from pathlib import Path

import pytest

from problems.checking import check_problem
from problems.problem import load_problem

TESTS = Path(__file__).parent.parent
UNSUPPORTED = re.compile(r"symbol: true|arcs:|trains:|approximation:|influence\(|Mend\(|FEM\(|load_")
FILES = [
    path
    for path in sorted([*TESTS.glob("examples/*/*.yaml"), *TESTS.glob("pitfalls/*.yaml")])
    if not UNSUPPORTED.search(path.read_text(encoding="utf-8"))
]


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_gives_the_known_answers(path):
    problem = load_problem(path)
    assert problem.file.expect
    assert [str(fault) for fault in check_problem(problem).faults] == []
