"""The library of problems that comes with Freebody."""

from functools import cache
from pathlib import Path

from problems.problem import Problem, read_problem

LIBRARY = Path(__file__).parent / "library"

# In the order of a first course.
TOPICS = {
    "force-systems": "Force systems",
    "determinacy": "Determinacy and stability",
    "reactions": "Reactions",
    "trusses": "Trusses",
    "section-forces": "Section forces",
    "beam-diagrams": "Beam diagrams",
    "frame-diagrams": "Frame diagrams",
    "arches": "Arches",
    "deflections": "Deflections",
    "energy-methods": "Energy methods",
    "influence-lines": "Influence lines",
    "moving-loads": "Moving loads",
    "approximate-methods": "Approximate methods",
    "force-method": "The force method",
    "slope-deflection": "Slope-deflection",
    "moment-distribution": "Moment distribution",
}


def topic_name(slug: str) -> str:
    return TOPICS.get(slug) or slug.replace("-", " ").capitalize() or "Other"


@cache
def catalogue() -> dict[str, Problem]:
    """Every problem by its slug, `topic/name`, in the order of the topics and then from easy to hard."""
    problems = {
        f"{path.parent.name}/{path.stem}": read_problem(path.read_bytes(), path.name)
        for path in sorted(LIBRARY.glob("*/*.yaml"))
    }
    order = list(TOPICS)
    return dict(
        sorted(problems.items(), key=lambda item: (order.index(item[1].topic), item[1].difficulty or 0))
    )
