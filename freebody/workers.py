"""What a Celery worker does before it forks."""

from freebody.tuning import settle
from grader.answers import answer_type
from grader.marking import mark
from problems.catalogue import LIBRARY
from problems.models import keep_variants_for_marking
from problems.problem import read_problem

# One with numbers and diagrams, and one in symbols.
_SAMPLES = "beam-diagrams/simple-beam-single-off-centre-force", "force-method/propped-cantilever-central-load"


def warm_up() -> None:
    """Load what marking loads on first use, so that the processes share it and no student waits for it."""
    for slug in _SAMPLES:
        path = LIBRARY / f"{slug}.yaml"
        variant = read_problem(path.read_bytes(), path.name).variant(0)
        mark(variant, {part.key: answer_type(part).wrong(variant, part) for part in variant.parts})
    keep_variants_for_marking()
    settle()
