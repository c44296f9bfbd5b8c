"""What every worked solution is held to."""

from functools import cache
from pathlib import Path
from unittest.mock import patch

import numpy as np

from analysis.scalars import is_exact
from analysis.solver import Model
from problems.catalogue import catalogue
from problems.parts import Form
from problems.problem import load_problem
from solutions import explain
from solutions.maths import X, names_in, number
from solutions.rendering.markdown import as_markdown
from solutions.rendering.plain import Plain
from solutions.steps import Equation, Piece
from tests.solutions.printed import holds

TESTS = Path(__file__).parent.parent
# Moment distribution stops when its carry-overs are too small to print.
_TOLERANCES = {"moment-distribution": 1e-3}


@cache
def problems():
    """Every template, example and pitfall, by name."""
    files = sorted([*TESTS.glob("examples/*/*.yaml"), *TESTS.glob("pitfalls/*.yaml")])
    return catalogue() | {str(path.relative_to(TESTS).with_suffix("")): load_problem(path) for path in files}


def unaided(variant, method=None):
    """The solution, made while the solver is out of reach."""
    fresh = variant.problem.variant_with(variant.parameters).posed(variant.posing)
    assert fresh.parts
    refuse = AssertionError("a hand method used the solver")
    with (
        patch.object(Model, "_solve", side_effect=refuse),
        patch.object(Model, "load_case", side_effect=refuse),
    ):
        return explain(fresh, method)


def audit(variant, method=None):
    """Make the solution, and hold its answers to the solver's and its equations to their printed numbers."""
    solution = unaided(variant, method)
    for part in variant.parts:
        answer = solution.answers[part.key]
        assert 0 <= answer.step < len(solution.steps) - 2, f"{part.key} is found in no step"
        assert 0 <= solution.first_seen[part.key] <= answer.step
        _compare(variant, part, answer.value, _TOLERANCES.get(solution.method, 1e-7))
    for index, step in enumerate(solution.steps):
        assert step.blocks, f"step {index + 1} is empty"
        for equation in (block for block in step.blocks if isinstance(block, Equation)):
            names = [name for side in equation.sides for name in names_in(side)]
            if step.title.startswith("Free-body diagram") and not all(name.value for name in names):
                continue  # it is asked for its own sake, and never solved
            printed = " = ".join(map(Plain(), equation.sides))
            assert holds(equation.sides, variant), f"step {index + 1} is false as printed: {printed}"
    assert as_markdown(solution).count("\n## ") == len(solution.steps) - 1
    return solution


def _compare(variant, part, found, tolerance):
    if part.form in (Form.FREE_BODY, Form.SHAPE):
        return
    key = variant.answer(part)
    if part.form in (Form.COUNT, Form.CHOICE):
        assert found == key, f"{part.key}: {found}, not {key}"
        return
    slack = tolerance * float(part.quantity.scale(variant.numeric))
    if part.form is Form.FUNCTION:
        _compare_function(variant, part, found, slack)
    elif part.form is Form.NUMBER:
        assert _same(number(found), key, slack), f"{part.key}: {number(found)}, not {key}"
    else:
        places = [(found, key)] if part.form is Form.PLACE else zip(found, key, strict=True)
        for value, place in places:
            at = float(number(value))
            within = [float(a) - 10 * slack <= at <= float(b) + 10 * slack for a, b in place.stretches]
            assert any(within), f"{part.key}: {at}, not {place}"


def _same(found, key, slack):
    """With symbols, away from their examples too."""
    if abs(float(found) - float(key)) > slack:
        return False
    examples = {
        name: value for each in (found, key) if is_exact(each) for name, value in each.examples.items()
    }
    moved = {
        name: value * (1 + 0.01 * rank) for rank, (name, value) in enumerate(sorted(examples.items()), 1)
    }
    a, b = (each.at(moved) if is_exact(each) else float(each) for each in (found, key))
    return abs(a - b) <= 2 * slack


def _compare_function(variant, part, pieces, slack):
    key = variant.numeric.answer(part)
    assert all(isinstance(piece, Piece) for piece in pieces), f"{part.key} has no formula"
    ends = [float(end) for piece in pieces for end in piece[:2]]
    assert np.allclose([0, *ends[1::2]], [*ends[::2], float(key.length)]), f"{part.key} has gaps: {ends}"
    for start, end, function in pieces:
        for share in (0.13, 0.5, 0.91):
            x = float(start) + share * (float(end) - float(start))
            value = float(number(function, {X: x}))
            assert abs(value - float(key.at(x, "before"))) <= slack, f"{part.key} at {x}: {value}"
