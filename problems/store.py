"""Publishing problems, and drawing variants of them for students."""

import hashlib
import logging
import re
import secrets
from collections.abc import Callable, Sized
from operator import itemgetter

from problems.checking.variants import vet
from problems.errors import ProblemError
from problems.models import ProblemVersion, StoredVariant
from problems.problem import Problem
from problems.variant import Variant

logger = logging.getLogger(__name__)

MAX_DRAWS = 20


def publish(problem: Problem) -> ProblemVersion:
    """The stored version of a problem. The same text always gives the same row."""
    labels = {"name": problem.name, "title": problem.title, "topic": problem.topic}
    version, _ = ProblemVersion.objects.get_or_create(
        digest=hashlib.sha256(problem.source.encode()).hexdigest(),
        defaults={"source": problem.source} | {field: _storable(text) for field, text in labels.items()},
    )
    return version


def draw_variant(version: ProblemVersion, flaws: Callable[[Variant], Sized] = lambda _: ()) -> StoredVariant:
    """A new variant from a seed that cannot be guessed: the first with no `flaws`, or that with fewest.

    Seeds that no student may be given are passed over. Raises ProblemError if `MAX_DRAWS` all are.
    """
    problem, drawn = version.problem, []
    for _ in range(MAX_DRAWS):
        seed = secrets.randbits(63)
        try:
            variant = _solved(problem.variant(seed))
        except ProblemError as error:
            logger.warning("Passed over seed %d: %s", seed, error)
            failure = error
            continue
        drawn.append((len(flaws(variant)) if problem.varies else 0, seed, variant.parameters))
        if not drawn[-1][0]:
            break
    if not drawn:
        raise failure
    _, seed, parameters = min(drawn, key=itemgetter(0))
    return StoredVariant.objects.create(version=version, seed=seed, parameters=parameters)


def _solved(variant: Variant) -> Variant:
    for part in variant.parts:
        variant.answer(part)
    if variant.problem.varies:
        vet(variant)
    return variant


def _storable(text: str) -> str:
    """Without NUL and lone surrogates, which a YAML escape or a file name can hold and a database cannot."""
    return re.sub("[\0\ud800-\udfff]", "\N{REPLACEMENT CHARACTER}", text)
