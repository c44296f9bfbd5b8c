"""Marking over every example that this version can solve, and every template of the library."""

from pathlib import Path

import pytest

from grader.answers import answer_type
from grader.marking import check_readable, mark
from problems.catalogue import catalogue
from problems.errors import ProblemError
from problems.parts import Form
from problems.problem import load_problem

TESTS = Path(__file__).parents[1]


def solvable_examples():
    for path in sorted([*TESTS.glob("examples/*/*.yaml"), *TESTS.glob("pitfalls/*.yaml")]):
        try:
            variant = load_problem(path).variant()
            for part in variant.parts:
                variant.answer(part)
        except ProblemError:
            continue
        yield path.stem, variant


EXAMPLES = dict(solvable_examples())


@pytest.fixture(params=[*EXAMPLES, *catalogue()])
def variants(request):
    if request.param in EXAMPLES:
        return [EXAMPLES[request.param]]
    return [catalogue()[request.param].variant(seed) for seed in (None, 1, 2)]


def marked(variant):
    return [part for part in variant.parts if answer_type(part).marked]


def to_three_figures(variant, part):
    text = answer_type(part).right(variant, part)
    if part.form is Form.CHOICE or text == "none":
        return text
    unit = part.unit_text
    return "; ".join(f"{float(number):.3g} {unit}" for number in text.split(";"))


def verdicts(variant, answers):
    return {key: part.verdict for key, part in mark(variant, answers).parts.items() if key in answers}


def test_the_examples_are_there():
    assert len(EXAMPLES) >= 30


def test_each_type_makes_its_own_right_wrong_and_malformed_answers(variants):
    for variant in variants:
        for phase, verdict in (("right", "correct"), ("wrong", "wrong"), ("malformed", "unreadable")):
            answers = {part.key: getattr(answer_type(part), phase)(variant, part) for part in marked(variant)}
            assert verdicts(variant, answers) == dict.fromkeys(answers, verdict)
            assert bool(check_readable(variant, answers)) == (phase == "malformed" and bool(answers))


def test_three_figures_are_enough(variants):
    for variant in variants:
        answers = {part.key: to_three_figures(variant, part) for part in marked(variant)}
        assert verdicts(variant, answers) == dict.fromkeys(answers, "correct")


@pytest.mark.parametrize("factor", [0.97, 1.03])
def test_three_per_cent_off_is_wrong_among_exact_answers(variants, factor):
    for variant in variants:
        exact = {part.key: answer_type(part).right(variant, part) for part in marked(variant)}
        for part in variant.parts:
            if part.form is Form.NUMBER and 0.03 * abs(variant.answer(part)) > 0.0011 * variant.scale(
                part.kind
            ):
                result = mark(variant, exact | {part.key: f"{factor} * ({exact[part.key]})"}).parts[part.key]
                assert result.verdict == "wrong", part.key
                assert not any(map(str.isdigit, result.feedback))
