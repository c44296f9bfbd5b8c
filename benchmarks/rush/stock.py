"""Variants of library problems with their answers, worked out before any clock runs."""

import random

from benchmarks.marking.planting import plant
from benchmarks.marking.typing_answers import typed
from benchmarks.rush.plans import Answers, Sheet
from grader.answers import answer_type
from grader.marking import check_readable, mark
from problems.catalogue import catalogue
from problems.errors import ProblemError
from problems.posing import Posing
from problems.store import solved
from problems.variant import Variant

PROBLEMS = 24
_made: dict[tuple[str, str], tuple[Answers, Answers]] = {}  # a problem in symbols has few variants, all slow


def mix() -> list[str]:
    """Evenly spaced through the library, so each topic and kind of answer has about its share."""
    library = list(catalogue())
    return [library[index * len(library) // PROBLEMS] for index in range(PROBLEMS)]


def sheets(numbers: range) -> list[Sheet]:
    names = mix()
    return [sheet(names[number % PROBLEMS], random.Random(number)) for number in numbers]


def sheet(name: str, dice: random.Random) -> Sheet:
    problem = catalogue()[name]
    while True:
        seed = dice.getrandbits(63)
        try:
            variant = problem.variant(seed)
            if (numbers := (name, repr(variant.parameters))) not in _made:
                _made[numbers] = _answered(solved(variant).posed(Posing().suited_to(problem)), dice)
        except ProblemError:
            continue
        return Sheet(name, seed, variant.parameters, *_made[numbers])


def _answered(variant: Variant, dice: random.Random) -> tuple[Answers, Answers]:
    """Wrongly, and rightly."""
    right = {part.key: typed(variant, part, variant.answer(part)) for part in variant.parts}
    return _wrong(variant, right, dice), Answers(right, mark(variant, right).score)


def _wrong(variant: Variant, right: dict[str, str], dice: random.Random) -> Answers:
    """A usual mistake carried through the parts, or one time in four an answer that nothing explains."""
    planted = [found for _, found in plant(variant)] if dice.random() < 0.75 else []
    for found in dice.sample(planted, len(planted)):
        texts = right | {p.key: typed(variant, p, found[p.key]) for p in variant.parts if p.key in found}
        if not check_readable(variant, texts) and (score := mark(variant, texts).score) < 1:
            return Answers(texts, score)
    part = dice.choice(variant.parts)
    texts = right | {part.key: answer_type(part).wrong(variant, part)}
    return Answers(texts, mark(variant, texts).score)
