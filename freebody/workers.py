"""What a Celery worker does before it forks."""

from freebody.tuning import settle
from grader.answers import answer_type
from grader.marking import mark
from problems.catalogue import LIBRARY
from problems.problem import read_problem
from problems.recent import recent

# One with numbers and diagrams, and one in symbols.
_SAMPLES = "beam-diagrams/simple-beam-single-off-centre-force", "force-method/propped-cantilever-central-load"


def warm_up() -> None:
    """Load what marking loads on first use, so that the processes share it and no student waits for it."""
    for slug in _SAMPLES:
        path = LIBRARY / f"{slug}.yaml"
        variant = read_problem(path.read_bytes(), path.name).variant(0)
        mark(variant, {part.key: answer_type(part).wrong(variant, part) for part in variant.parts})
    # A worker is done with a student's own numbers at once, where pages come back to them as they type.
    recent.hold(in_symbols=128, in_numbers=2)
    settle()
