"""Marking over every example and every template of the library."""

import re
from pathlib import Path

import pytest

from grader.answers import answer_type
from grader.marking import check_readable, mark
from problems.answers import answer_text
from problems.catalogue import catalogue
from problems.parts import Form
from problems.problem import load_problem

TESTS = Path(__file__).parents[1]


EXAMPLES = {path.stem: path for path in [*TESTS.glob("examples/*/*.yaml"), *TESTS.glob("pitfalls/*.yaml")]}


@pytest.fixture(scope="module", params=[*sorted(EXAMPLES), *catalogue()])
def variants(request):
    if request.param in EXAMPLES:
        return [load_problem(EXAMPLES[request.param]).variant()]
    return [catalogue()[request.param].variant(seed) for seed in (1, 2)]


def marked(variant):
    return variant.parts


def to_three_figures(variant, part):
    text = answer_type(part).right(variant, part)
    if part.form is Form.FUNCTION or answer_type(part).drawn:
        return re.sub(r"\d+\.\d{4,}", lambda number: f"{float(number[0]):.3g}", text)
    if part.form is Form.CHOICE or text == "none":
        return text
    if part.symbols:  # as the page prints it after release
        return (
            answer_text(variant, part).split(" or ")[0].split(" to ")[0]
            if part.form is not Form.PLACES
            else text
        )
    unit = part.unit_text
    return "; ".join(f"{float(number):.3g} {unit}" for number in text.split(";"))


def verdicts(variant, answers):
    return {key: part.verdict for key, part in mark(variant, answers).parts.items() if key in answers}


def test_each_type_makes_its_own_right_wrong_and_malformed_answers(variants):
    for variant in variants:
        for phase, verdict in (("right", "correct"), ("wrong", "wrong"), ("malformed", "unreadable")):
            answers = {part.key: getattr(answer_type(part), phase)(variant, part) for part in marked(variant)}
            if phase == "wrong":  # they may agree with each other, and so earn something as follow-through
                results = mark(variant, answers).parts.values()
                assert all(part.score == pytest.approx(part.followed / 2) for part in results)
                assert not {part.verdict for part in results} & {"blank", "unreadable"}
            else:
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
            scale = part.quantity.scale(variant.numeric) if part.form is Form.NUMBER else None
            if scale is not None and 0.03 * abs(float(variant.answer(part))) > 0.002 * scale:
                result = mark(variant, exact | {part.key: f"{factor} * ({exact[part.key]})"}).parts[part.key]
                assert result.verdict == "wrong", part.key
                assert not any(map(str.isdigit, result.feedback))
