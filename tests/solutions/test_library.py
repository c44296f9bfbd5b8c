"""Every template and example, by every method that fits, against the solver and against its own print."""

import pytest

from problems.methods import METHODS
from solutions import fitting_methods
from solutions.methods import method_class
from tests.solutions.audit import audit, problems

SEEDS = (1, 2, 3)


@pytest.mark.parametrize("name", problems())
def test_every_method_that_fits_solves_the_example(name):
    variant = problems()[name].variant()
    methods = fitting_methods(variant)
    assert methods, "no method fits"
    assert variant.problem.file.method in (None, methods[0]), "the file's own method does not fit"
    for method in methods:
        solution = audit(variant, method)
        assert [step.title for step in solution.steps[-2:]] == ["Answers", "Check"]


@pytest.mark.parametrize("name", [name for name, problem in problems().items() if problem.varies])
def test_the_chosen_method_solves_other_variants(name):
    problem = problems()[name]
    for seed in SEEDS[: 1 if problem.symbols else None]:
        assert audit(problem.variant(seed)).method == problem.file.method or not problem.file.method


@pytest.mark.parametrize("method", METHODS)
def test_every_method_that_a_file_may_name_exists(method):
    assert method_class(method).__module__.startswith(f"solutions.methods.{method.replace('-', '_')}")
