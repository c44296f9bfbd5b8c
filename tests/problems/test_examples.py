"""Problems whose answers are printed in lecture notes, and small cases that other solvers get wrong."""

from pathlib import Path

import pytest

from problems.checking import check_problem
from problems.problem import load_problem

TESTS = Path(__file__).parent.parent
FILES = sorted([*TESTS.glob("examples/*/*.yaml"), *TESTS.glob("pitfalls/*.yaml")])


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_gives_the_known_answers(path):
    problem = load_problem(path)
    assert problem.file.expect
    assert [str(fault) for fault in check_problem(problem).faults] == []
