"""Equations that are solved together."""

import pytest

from problems.figures import Conventions
from solutions.board import Board
from solutions.maths import Name, number
from solutions.rendering.plain import Plain
from solutions.solving import solve_together
from solutions.steps import Equation, Sentence
from tests.solutions.audit import problems


@pytest.fixture
def board():
    board = Board(problems()["reactions/hinged-beam-unloaded-suspended-span"].variant(), Conventions())
    board.step("Solve")
    return board


def lines(board):
    blocks = board.steps[-1].blocks
    return [" = ".join(map(Plain(), each.sides)) for each in blocks if isinstance(each, Equation)]


def test_one_of_two_unknowns_is_put_into_the_other_equation(board):
    a, b = Name("a"), Name("b")
    solve_together(board, [a, b], [a + 2 * b - 8, 3 * a - b - 3], show=False)
    assert lines(board) == [
        "a = 8 − 2b",
        "3(8 − 2b) − b = 3",
        "7b = 21",
        "b = 21/7 = 3",
        "a = 8 − 2b = 8 − 2(3) = 2",
    ]


def test_an_equation_with_one_unknown_is_taken_first(board):
    a, b = Name("a"), Name("b")
    solve_together(board, [a, b], [a + 2 * b - 8, 4 * b - 12], show=False)
    assert lines(board)[0] == "b = 12/4 = 3"
    assert number(a) == 2


def test_three_are_left_to_a_calculator(board):
    a, b, c = map(Name, "abc")
    solve_together(board, [a, b, c], [a + b - 3, b + c - 5, a + c - 4])
    assert [number(name) for name in (a, b, c)] == [1, 2, 3]
    assert any("calculator" in each.words[0] for each in board.steps[-1].blocks if isinstance(each, Sentence))
