"""Runs and places in the words of a field's label."""

from typing import TYPE_CHECKING

import numpy as np

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar
from problems.notation import show
from problems.parts import Sense
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant


def extreme_words(which: str) -> str:
    """What stands before the noun. A plain "maximum" could be taken for the largest magnitude."""
    if which == "absmax":
        return "Largest magnitude of the"
    return "Maximum (most positive)" if which == "max" else "Minimum (most negative)"


def uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def listed(names: list[str], last: str = "and") -> str:
    """a, b and c."""
    return f" {last} ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))


def run_name(run: Run) -> str:
    """AB, or with longer names, H1–H2."""
    return pair_name(run.nodes[0], run.nodes[-1])


def pair_name(start: str, end: str) -> str:
    return start + end if len(start + end) == 2 else f"{start}–{end}"


def _heading(run: Run, distance: Scalar) -> tuple[int, int]:
    """The signs of x and y in the run's direction at a place."""
    tangent = run.trace(distance)[1]
    across, up = (int(np.sign(share)) * (abs(share) > SAME_PLACE) for share in (tangent.real, tangent.imag))
    return across, up


def bending_sense(run: Run, sign: int) -> Sense:
    """Which face `sign` times the run's M stretches where it is positive."""
    shares = np.linspace(0, 1, 9) if run.curved else [0]
    headings = [_heading(run, float(run.length) * share) for share in shares]
    ways = {across * sign for across, _ in headings} - {0}
    if len(ways) == 1:
        return Sense.SAGGING if ways == {1} else Sense.HOGGING
    if not run.curved:
        return Sense.STRETCHES_RIGHT if headings[0][1] * sign > 0 else Sense.STRETCHES_LEFT
    turns_left = (run.trace(float(run.length) / 100)[1] / run.trace(0)[1]).imag > 0
    return Sense.STRETCHES_OUTSIDE if turns_left == (sign > 0) else Sense.STRETCHES_INSIDE


def _side_word(run: Run, distance: Scalar, side: Side) -> str:
    """left, right, above or below, as the figure shows that side."""
    across, up = (sign * (1 if side == "after" else -1) for sign in _heading(run, distance))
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
    length = "" if node else show(distance, variant.units.of(Kind.LENGTH).name)
    place = node or f"the point {length} from {run.nodes[0]}"
    if side is None or node in (run.nodes[0], run.nodes[-1]):
        return node, f"at {node}" if node else f"at {length} from {run.nodes[0]}"
    word = _side_word(run, distance, side)
    return f"{node},{word}".lstrip(","), f"just {word}{' of' * (word in ('left', 'right'))} {place}"


def within(variant: "Variant", run: Run) -> str:
    """ " in AB", unless that is the whole of a beam."""
    whole = variant.structure.kind == "beam" and len(run.steps) == len(variant.layout.links)
    return "" if whole else f" in {run_name(run)}"
