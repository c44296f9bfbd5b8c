"""Marked answers to a problem, from which a class's submissions are put together part by part."""

import random
from dataclasses import asdict
from typing import Any

from grader.answers import answer_type
from grader.marking import mark
from problems.problem import Problem


class Stock:
    """One variant, marked for real with all, none and some of its parts right."""

    def __init__(self, problem: Problem) -> None:
        variant = problem.variant(0)
        self.parameters = variant.parameters
        right = {part.key: answer_type(part).right(variant, part) for part in variant.parts}
        wrong = {part.key: answer_type(part).wrong(variant, part) for part in variant.parts}
        first, *others = self.keys = list(right)
        sheets = [
            right,
            wrong,
            right | {first: wrong[first]},
            right | {key: wrong[key] for key in others[::2]},
            dict.fromkeys(right, ""),
        ]
        self._sheets = [
            (answers, {key: asdict(part) for key, part in mark(variant, answers).parts.items()})
            for answers in sheets
        ]

    def attempt(self, slips: float, dice: random.Random) -> tuple[dict[str, str], dict[str, Any]]:
        """Answers and their marks. Each part has the chance `slips` of coming from a sheet with mistakes."""
        right, *mistaken = self._sheets
        chosen = {key: dice.choice(mistaken) if dice.random() < slips else right for key in self.keys}
        return (
            {key: answers[key] for key, (answers, _) in chosen.items()},
            {key: parts[key] for key, (_, parts) in chosen.items()},
        )
