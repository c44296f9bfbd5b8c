"""The check of one problem: its example variant, and many others."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from analysis.functions.piecewise import Piecewise
from problems import limits
from problems.answers import json_column
from problems.checking.expectations import unmet_expectations
from problems.checking.likely_slips import likely_slips
from problems.checking.variants import vet, write_out
from problems.conditions import broken_conditions
from problems.errors import ProblemError
from problems.figures import draw_structure
from problems.lottery import Batch, Lottery
from problems.parts import Described
from problems.problem import Problem
from problems.variant import Variant

VARIANTS = 200
_QUICK_TO_DRAW = 60  # nodes, members and loads
_EXACT_VARIANTS = 3  # the rest are tried with each symbol at its example, which is far quicker


@dataclass
class Report:
    """`tried` variants were made, of which `distinct` differ, after `require` had `rejected` other draws.

    `spreads` has each numeric part's answers over the sound variants, by key, in the file's units. Symbols
    are at their examples. `faulty_seeds` are those of the variants that no student may be given.
    """

    faults: list[ProblemError] = field(default_factory=list)
    warnings: list[ProblemError] = field(default_factory=list)
    tried: int = 0
    distinct: int = 0
    rejected: int = 0
    spreads: dict[str, list[float]] = field(default_factory=dict)
    faulty_seeds: list[int] = field(default_factory=list)


class _Solved(NamedTuple):
    values: list[Any]
    answers: dict[str, Any]


def check_problem(problem: Problem, variants: int = VARIANTS) -> Report:
    report = Report(warnings=list(problem.warnings))
    try:
        with limits.time_limit(limits.SOLVING, "solving the example variant", problem.name):
            example = _check_example(problem, report)
        _try_figure(example)
        if variants and problem.varies:
            _check_variants(example, variants, report)
    except ProblemError as error:
        report.faults.append(error)
    return report


def _try_figure(example: Variant) -> None:
    """Every page draws it, so one that is too slow must not be published."""
    structure = example.structure
    if len(structure.nodes) + len(structure.members) + len(structure.loads) > _QUICK_TO_DRAW:
        with limits.time_limit(limits.SOLVING, "drawing the figure", example.problem.name):
            draw_structure(example)


def _check_example(problem: Problem, report: Report) -> Variant:
    example = problem.variant()
    found = report.warnings if problem.varies and not problem.file.expect else report.faults
    found += broken_conditions(example)
    _ = example.parts, example.statement_html
    write_out(example)
    report.faults += unmet_expectations(example, problem.file.expect)
    report.warnings += likely_slips(example)
    if not problem.varies:
        try:
            vet(example)
        except ProblemError as error:
            report.warnings.append(error)
    return example


def _check_variants(example: Variant, count: int, report: Report) -> None:
    """If time runs out, the variants that were tried by then are reported on."""
    problem, lottery = example.problem, Lottery(example.problem)
    batches: list[Batch[_Solved]] = []
    seconds = limits.CHECKING * math.ceil(count / VARIANTS)
    try:
        with limits.time_limit(seconds, "trying variants", problem.name):
            batches += lottery.run(range(count), _solved)
            if problem.symbols and not any(isinstance(batch.outcome, ProblemError) for batch in batches):
                report.faults += _exact_faults(problem, min(count, _EXACT_VARIANTS))
    except limits.TooSlowError:
        if not batches:  # they were all in one
            lottery = Lottery(problem)
            with limits.time_limit(limits.SOLVING, "drawing and solving one variant", problem.name):
                batches += lottery.run([0], _solved)
        cause = f"The check stopped at its limit of {seconds:g} s, so it may have missed faulty variants."
        report.warnings.append(ProblemError(cause, file=problem.name))
    report.tried, report.rejected = sum(len(batch.seeds) for batch in batches), lottery.rejections.total()
    report.faults += _failures(batches, report.tried, problem.name)
    report.faulty_seeds = sorted(
        int(seed) for batch in batches if isinstance(batch.outcome, ProblemError) for seed in batch.seeds
    )
    _compare_answers(example, batches, report)


def _solved(variant: Variant) -> _Solved:
    answers = {key: each for key, each in vet(variant).items() if not isinstance(each, Piecewise | Described)}
    return _Solved(list(variant.values.values()), answers)


def _exact_faults(problem: Problem, count: int) -> Iterator[ProblemError]:
    for seed in range(count):
        try:
            write_out(problem.variant(seed))
        except ProblemError as error:
            yield ProblemError(f"With seed {seed}: {error.cause}", error.line, problem.name)


def _failures(batches: list[Batch[_Solved]], tried: int, name: str) -> Iterator[ProblemError]:
    """One for all those that differ only in their numbers."""
    alike: dict[tuple[int | None, str], list[tuple[int, int, ProblemError]]] = defaultdict(list)
    for batch in batches:
        if isinstance(error := batch.outcome, ProblemError):
            kind = error.line, re.sub(r"-?[0-9][0-9.e+-]*", "", error.cause)
            alike[kind].append((int(batch.seeds[0]), len(batch.seeds), error))
    for group in alike.values():
        seed, _, first = min(group, key=lambda failure: failure[0])
        count = sum(size for _, size, _ in group)
        yield ProblemError(
            f"In {count} of {tried} variants, such as seed {seed}: {first.cause}", first.line, name
        )


def _compare_answers(example: Variant, batches: list[Batch[_Solved]], report: Report) -> None:
    drawn: set[tuple[Any, ...]] = set()
    answers: dict[str, list[Any]] = defaultdict(list)
    for batch in batches:
        if isinstance(batch.outcome, _Solved):
            size = len(batch.seeds)
            drawn.update(zip(*(json_column(value, size) for value in batch.outcome.values), strict=True))
            for key, answer in batch.outcome.answers.items():
                answers[key] += json_column(answer, size)
    report.distinct = len(drawn)
    for key, column in answers.items():
        if all(isinstance(answer, int | float) for answer in column):
            report.spreads[key] = [float(answer) for answer in column]
    report.warnings += [
        ProblemError(f"{q.key} is the same in every variant.", q.ask.line, example.problem.name)
        for q in example.questions
        if len(drawn) > 1 and len(set(map(_rounded, answers[q.key]))) == 1
    ]


def _rounded(answer: Any) -> str:
    return answer if isinstance(answer, str) else " ".join(f"{value:.9g}" for value in np.ravel(answer))
