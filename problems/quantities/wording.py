"""Runs and places in the words of a field's label."""

from typing import TYPE_CHECKING

from analysis.functions.piecewise import Side
from analysis.layout import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.notation import show
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def run_name(run: Run) -> str:
    """AB, or with longer names, H1–H2."""
    start, end = run.nodes[0], run.nodes[-1]
    return start + end if len(start + end) == 2 else f"{start}–{end}"


def heading(variant: "Variant", run: Run) -> tuple[int, int]:
    """The signs of x and y in the way from the run's start to its end."""
    dx, dy = map(float, variant.layout.direction(run.nodes[0], run.nodes[-1]))
    return (dx > SAME_PLACE) - (dx < -SAME_PLACE), (dy > SAME_PLACE) - (dy < -SAME_PLACE)


def side_word(variant: "Variant", run: Run, side: Side) -> str:
    """left, right, above or below, as the figure shows that side."""
    across, up = (sign * (1 if side == "after" else -1) for sign in heading(variant, run))
    if across:
        return "right" if across > 0 else "left"
    return "above" if up > 0 else "below"


def place_words(variant: "Variant", run: Run, distance: Scalar, side: Side | None) -> tuple[str, str]:
    """A subscript and a phrase for a place on a run: ("C,left", "just left of C")."""
    slack = SAME_PLACE * float(run.length)
    here = (
        n for n, d in zip(run.nodes, run.distances, strict=True) if abs(float(d) - float(distance)) <= slack
    )
    node = next((node for node in here if not node.startswith("_")), "")
    length = show(distance, variant.units.of(Kind.LENGTH).name)
    place = node or f"the point {length} from {run.nodes[0]}"
    if side is None or node in (run.nodes[0], run.nodes[-1]):
        return node, f"at {node}" if node else f"at {length} from {run.nodes[0]}"
    word = side_word(variant, run, side)
    return f"{node},{word}".lstrip(","), f"just {word}{' of' * (word in ('left', 'right'))} {place}"


def within(variant: "Variant", run: Run) -> str:
    """ " in AB", unless that is the whole of a beam."""
    whole = variant.structure.kind == "beam" and len(run.steps) == len(variant.layout.links)
    return "" if whole else f" in {run_name(run)}"
