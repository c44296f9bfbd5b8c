"""The check of one problem: its example variant, and many others."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from analysis.functions.piecewise import Piecewise
from problems.answers import json_column
from problems.checking.expectations import unmet_expectations
from problems.checking.likely_slips import likely_slips
from problems.checking.variants import vet, write_out
from problems.conditions import holds
from problems.errors import ProblemError
from problems.lottery import Lottery
from problems.parts import Described
from problems.problem import Problem
from problems.variant import Variant

VARIANTS = 200
_EXACT_VARIANTS = 3  # the rest are tried with each symbol at its example, which is far quicker


@dataclass
class Report:
    """`tried` variants were made, of which `distinct` differ, after `require` had `rejected` other draws.

    `spreads` has each numeric part's answers over the sound variants, by key, in the file's units. Symbols
    are at their examples.
    """

    faults: list[ProblemError] = field(default_factory=list)
    warnings: list[ProblemError] = field(default_factory=list)
    tried: int = 0
    distinct: int = 0
    rejected: int = 0
    spreads: dict[str, list[float]] = field(default_factory=dict)


def check_problem(problem: Problem, variants: int = VARIANTS) -> Report:
    report = Report()
    try:
        _check_example(problem, report)
    except ProblemError as error:
        report.faults.append(error)
        return report
    if variants and problem.varies:
        _check_variants(problem, variants, report)
    return report


def _check_example(problem: Problem, report: Report) -> None:
    example = problem.variant()
    drawn = problem.varies
    for condition in problem.file.require:
        if not holds(condition, example):
            cause = f"The example variant breaks the condition {condition.text}."
            found = report.warnings if drawn and not problem.file.expect else report.faults
            found.append(
                ProblemError(cause + " Give examples that meet it." * drawn, condition.line, problem.name)
            )
    _ = example.parts, example.statement
    write_out(example)
    report.faults += unmet_expectations(example, problem.file.expect)
    report.warnings += likely_slips(example)
    if not drawn:
        try:
            vet(example)
        except ProblemError as error:
            report.warnings.append(error)


def _check_variants(problem: Problem, count: int, report: Report) -> None:
    def work(variant: Variant) -> tuple[Variant, dict[str, Any]]:
        return variant, vet(variant)

    lottery = Lottery(problem)
    failures: dict[tuple[int | None, str], list[tuple[int, int, ProblemError]]] = defaultdict(list)
    seen: dict[str, set[str]] = defaultdict(set)
    drawn: set[tuple[Any, ...]] = set()
    for batch in lottery.run(range(count), work):
        size = len(batch.seeds)
        if isinstance(batch.outcome, ProblemError):
            alike = batch.outcome.line, re.sub(r"-?[0-9][0-9.e+-]*", "", batch.outcome.cause)
            failures[alike].append((int(batch.seeds[0]), size, batch.outcome))
            continue
        variant, answers = batch.outcome
        drawn.update(zip(*(json_column(value, size) for value in variant.values.values()), strict=True))
        for key, answer in answers.items():
            if not isinstance(answer, Piecewise | Described):
                column = json_column(answer, size)
                seen[key].update(map(_rounded, column))
                if isinstance(column[0], int | float):
                    report.spreads.setdefault(key, []).extend(map(float, column))
    for seed in range(min(count, _EXACT_VARIANTS) if problem.symbols and not failures else 0):
        try:
            write_out(problem.variant(seed))
        except ProblemError as error:
            report.faults.append(ProblemError(f"With seed {seed}: {error.cause}", error.line, problem.name))
    report.tried, report.distinct, report.rejected = count, len(drawn), lottery.rejections.total()
    for group in failures.values():
        seed, _, first = min(group, key=lambda failure: failure[0])
        cause = (
            f"In {sum(size for _, size, _ in group)} of {count} variants, such as seed {seed}: {first.cause}"
        )
        report.faults.append(ProblemError(cause, first.line, problem.name))
    if len(drawn) > 1:
        report.warnings += [
            ProblemError(f"{q.key} is the same in every variant.", q.ask.line, problem.name)
            for q in problem.variant().questions
            if len(seen[q.key]) == 1
        ]


def _rounded(answer: Any) -> str:
    return answer if isinstance(answer, str) else " ".join(f"{value:.9g}" for value in np.ravel(answer))
