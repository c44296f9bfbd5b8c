"""The shapes that a sketch may be of.

Loads in symbols do not say which of them is the larger, so a sketch is right if it is right for some of their
likely sizes. Lengths and angles keep the proportions that the figure shows.
"""

from collections.abc import Iterator
from contextlib import suppress

from grader.answers.shape.features import Standard
from problems.errors import ProblemError
from problems.lottery import Rejected, choose
from problems.quantities.shape import Shape
from problems.symbols import lengths
from problems.variant import Variant

_FACTORS = (1 / 3, 3)


def standards(variant: Variant, shape: Shape) -> list[Standard]:
    """The first is at the examples."""
    return variant.remembered(
        ("standards", shape), lambda: [Standard(shape.deflection(case)) for case in _cases(variant)]
    )


def _cases(variant: Variant) -> Iterator[Variant]:
    yield variant
    problem = variant.problem
    examples = {name: float(variant.values[name]) for name in problem.symbols}
    unseen = [name for name in examples if name not in lengths(problem.file) and name not in problem.angles]
    for name in unseen if len(unseen) > 1 else ():
        for factor in _FACTORS:
            symbols = examples | {name: examples[name] * factor}
            with suppress(ProblemError, Rejected):
                case = choose(problem, None, variant.parameters, problem.file.require, symbols=symbols)
                if case.stable:
                    yield case
