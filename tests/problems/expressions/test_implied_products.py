import pytest

from problems.expressions.parsing import parse_answer, parse_expression
from problems.expressions.tree import ExpressionError

IMPLIED = {
    "3P/2": "(3*P)/2",
    "1.5 P": "1.5*P",
    "P(L)^3/3EI": "(P*L^3)/(3*EI)",
    "1/2 q": "(1/2)*q",
    "1/2q": "1/(2*q)",
    "L^2q": "(L^2)*q",
    "2^-1q": "(2^(-1))*q",
    "-2q(L - a)": "-((2*q)*(L - a))",
    "F cos(alpha)": "F*cos(alpha)",
}


@pytest.mark.parametrize(("written", "meant"), IMPLIED.items())
def test_a_product_binds_tighter_than_division_until_a_space(written, meant):
    assert parse_answer(written) == parse_expression(meant)


@pytest.mark.parametrize("text", ["3P/2", "1.5 P", "2(L - a)", "(a)(b)"])
def test_a_problem_file_still_needs_the_operator(text):
    with pytest.raises(ExpressionError, match="missing"):
        parse_expression(text)


def test_two_numbers_are_not_a_product():
    with pytest.raises(ExpressionError, match="missing"):
        parse_answer("2 3")


@pytest.mark.parametrize("text", ["0", "-0", "007", "12.50", "-0.001", "9" * 15 + "." + "9" * 20, "9" * 16])
def test_a_plain_number_is_read_as_the_grammar_reads_it(text):
    assert parse_answer(text) == parse_expression(text)
