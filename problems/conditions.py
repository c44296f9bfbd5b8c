"""The conditions under `require`."""

from collections.abc import Iterator
from typing import Any

from analysis.scalars import Scalar, agree
from problems.errors import ProblemError
from problems.expressions.evaluation import evaluate, is_function
from problems.expressions.tree import Call, Expression, Name, Operation, walk
from problems.parts import Form
from problems.quantities import read_quantity
from problems.quantities.reading import BARE
from problems.schema.base import Written
from problems.variant import Variant


def can_be_tested(condition: Written, variant: Variant) -> bool:
    """Whether the condition can be tested on the parameters chosen so far, with no structure."""
    unchosen = variant.problem.parameters.keys() - variant.values.keys()
    return not any(
        _is_quantity(node, variant) or (isinstance(node, Name) and node.name in unchosen)
        for node in walk(condition.tree)
    )


def holds(condition: Written, variant: Variant) -> bool:
    with variant.about(condition):
        values = dict(variant.scope.values)
        tree = _resolved(condition.tree, variant, values)
        variant.scope.check_names(tree, also=values)
        return agree(evaluate(tree, values, variant.scope.arithmetic))


def broken_conditions(example: Variant) -> Iterator[ProblemError]:
    problem = example.problem
    for condition in problem.file.require:
        if not holds(condition, example):
            fix = (
                "Give examples that meet it, or ease it."
                if problem.varies
                else "Change the values or ease it."
            )
            cause = f"The example variant breaks the condition {condition.text}. {fix}"
            yield ProblemError(cause, condition.line, problem.name)


def _is_quantity(node: Expression, variant: Variant) -> bool:
    if isinstance(node, Name):
        return node.name in BARE and node.name not in variant.problem.parameters
    return isinstance(node, Call) and not is_function(node)


def _resolved(node: Expression, variant: Variant, values: dict[str, Any]) -> Expression:
    """The tree with a name in place of each quantity and word. Their values go into `values`."""
    if _is_quantity(node, variant):
        name = f" {len(values)}"
        values[name] = _value(node, variant)
        return Name(name)
    if not isinstance(node, Call | Operation):
        return node
    arguments = tuple(_resolved(argument, variant, values) for argument in node.arguments)
    if isinstance(node, Call):
        return Call(node.name, arguments)
    if node.operator in ("==", "!="):
        for word, other in (node.arguments, node.arguments[::-1]):
            if isinstance(word, Name):
                words = _words_of(other, variant)
                for meant in [word.name] if word.name in words else words:
                    if meant.lower() == word.name.lower():
                        values.setdefault(word.name, str(meant))
    return Operation(node.operator, arguments)


def _words_of(node: Expression, variant: Variant) -> tuple[str, ...]:
    """The words that a parameter or a quantity can be."""
    if not isinstance(node, Name):
        return ()
    for name, parameter in variant.problem.parameters.items():
        if name == node.name:
            return tuple(parameter.choices or ())
    return read_quantity(node, variant).choices if _is_quantity(node, variant) else ()


def _value(node: Expression, variant: Variant) -> Scalar:
    quantity = read_quantity(node, variant)
    form = quantity.form(variant)
    if form in (Form.FUNCTION, Form.PLACES, Form.FREE_BODY, Form.SHAPE):
        raise ProblemError(
            "A condition compares single values: take the function at a place, or its max or min."
        )
    value = quantity.value(variant)
    return value.at if form is Form.PLACE else value
