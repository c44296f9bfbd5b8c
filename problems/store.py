"""Publishing problems, and drawing variants of them for students."""

import hashlib
import logging
import math
import re
import secrets
from collections.abc import Callable, Container, Iterator, Mapping, Sized
from contextlib import contextmanager
from operator import itemgetter
from typing import Any

from problems import limits
from problems.checking.variants import vet
from problems.errors import ProblemError
from problems.models import ProblemVersion, StoredVariant
from problems.posing import Posing
from problems.problem import Problem
from problems.variant import Variant

logger = logging.getLogger(__name__)

MAX_DRAWS = 20
_USUAL = Posing()


def publish(problem: Problem) -> ProblemVersion:
    """The stored version of a problem. The same text always gives the same row."""
    labels = {"name": problem.name, "title": problem.title, "topic": problem.topic}
    version, _ = ProblemVersion.objects.get_or_create(
        digest=hashlib.sha256(problem.source.encode()).hexdigest(),
        defaults={"source": problem.source} | {field: storable(text) for field, text in labels.items()},
    )
    return version


def draw_variant(
    version: ProblemVersion,
    flaws: Callable[[Variant], Sized] = lambda _: (),
    had: Container[Mapping[str, Any]] = (),
    posing: Posing = _USUAL,
) -> StoredVariant:
    """A new variant, whose numbers `draw_numbers` chooses."""
    seed, parameters = draw_numbers(version.problem, flaws, had)
    stored = StoredVariant.of(version, seed, parameters, posing.suited_to(version.problem))
    stored.save()
    return stored


def draw_numbers(
    problem: Problem, flaws: Callable[[Variant], Sized], had: Container[Mapping[str, Any]] = ()
) -> tuple[int, dict[str, Any]]:
    """A seed that cannot be guessed, with its parameters: the first with no `flaws`, or that with fewest.

    Parameters that the student has `had` are a last resort. Seeds that no student may be given are passed
    over. Raises ProblemError if `MAX_DRAWS` all are. When time runs out, the best so far will do.
    """
    failures: list[ProblemError] = []
    drawn: list[tuple[float, int, dict[str, Any]]] = []
    with _in_time(problem, failures):
        for seed, variant in _draws(problem, had, failures):
            if drawn and variant.parameters in had:
                break
            with _passing_over(seed, failures):
                solved(variant)
                drawn.append((math.inf, seed, variant.parameters))  # in case time runs out on its flaws
                judged = problem.varies and variant.parameters not in had
                drawn[-1] = len(flaws(variant)) if judged else 0, seed, variant.parameters
                if not drawn[-1][0]:
                    break
    if not drawn:
        raise failures[-1]
    _, seed, parameters = min(drawn, key=itemgetter(0))
    return seed, parameters


def _draws(
    problem: Problem, had: Container[Mapping[str, Any]], failures: list[ProblemError]
) -> Iterator[tuple[int, Variant]]:
    """Seeds with their unsolved variants: each set of parameters once, and those that were `had` last."""
    met, repeats = [], []
    for _ in range(MAX_DRAWS):
        seed, variant = secrets.randbits(63), None
        with _passing_over(seed, failures):
            variant = problem.variant(seed)
        if variant and variant.parameters not in met:
            met.append(variant.parameters)
            if variant.parameters in had and problem.varies:
                repeats.append((seed, variant))
            else:
                yield seed, variant
    yield from repeats


@contextmanager
def _in_time(problem: Problem, failures: list[ProblemError]) -> Iterator[None]:
    try:
        with limits.time_limit(limits.SOLVING, "drawing a variant", problem.name):
            yield
    except limits.TooSlowError as error:
        failures.append(error)


@contextmanager
def _passing_over(seed: int, failures: list[ProblemError]) -> Iterator[None]:
    try:
        yield
    except limits.TooSlowError:
        raise  # the next seed would be no quicker
    except ProblemError as error:
        logger.warning("Passed over seed %d: %s", seed, error)
        failures.append(error)


def solved(variant: Variant) -> Variant:
    """Raises ProblemError if no student may be given it."""
    for part in variant.parts:
        variant.answer(part)
    if variant.problem.varies:
        vet(variant)
    return variant


def storable(text: str) -> str:
    """Without NUL and lone surrogates, which a YAML escape or a file name can hold and a database cannot."""
    return re.sub("[\0\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text)
