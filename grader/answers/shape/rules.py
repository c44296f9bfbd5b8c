"""The rules that a sketch can break: a title for instructors, and a note for the student."""

from typing import NamedTuple


class Rule(NamedTuple):
    title: str
    note: str  # `{place}` is "at B" or "between A and B"


RULES = {
    "shape-reversed": Rule(
        "Every curvature reversed",
        "Check which face is stretched, starting {place}. A member curves with its stretched face on the "
        "outside of the bend.",
    ),
    "shape-curvature": Rule(
        "Curved against the moment",
        "A member curves with the sign of M, with its stretched face outside. Check that sign {place}.",
    ),
    "shape-straight": Rule(
        "Straight where there is a moment",
        "A member is straight only where M is zero all along. Check M {place}.",
    ),
    "shape-no-moment": Rule(
        "Curved where there is no moment",
        "Where M is zero a member may move and turn, but it does not bend. Check M {place}.",
    ),
    "shape-free-end": Rule(
        "An unloaded free end curved",
        "Beyond the last load that bends it, a free end has no moment and runs on straight. Look {place}.",
    ),
    "shape-fixed-end": Rule(
        "A fixed end's moment overlooked",
        "A support stops a member turning with a moment, which bends it. Check the curve {place}.",
    ),
    "shape-over-support": Rule(
        "The moment over a support overlooked",
        "A member that runs on over a support carries its moment across it. Check the curve {place}.",
    ),
    "shape-corner": Rule(
        "The moment round a corner overlooked",
        "A rigid joint passes moment from one member to the next. Check which face is stretched {place}.",
    ),
    "shape-inflection-missing": Rule(
        "An inflection point left out",
        "The curvature reverses wherever M changes sign. Follow the sign of M {place}.",
    ),
    "shape-inflection-extra": Rule(
        "An inflection point too many",
        "The curvature reverses only where M changes sign. Follow the sign of M {place}.",
    ),
    "shape-inflection-place": Rule(
        "An inflection point misplaced",
        "An inflection point is where M passes through zero. Yours {place} is too far from there.",
    ),
    "shape-kink-missing": Rule(
        "No kink at a hinge",
        "A hinge lets the members on its two sides turn by different amounts. Check the slopes {place}.",
    ),
    "shape-kink-extra": Rule(
        "A kink where there is no hinge",
        "A member kinks only at a hinge. It is continuous {place}, so its slope is too.",
    ),
    "shape-kink-corner": Rule(
        "A rigid corner opened",
        "The joint {place} is rigid: it may turn, but its members keep the angle between them.",
    ),
    "shape-kink-support": Rule(
        "A fixed end turned",
        "The support {place} stops the member turning, so it leaves the support with no kink.",
    ),
    "shape-sway": Rule(
        "The wrong sway",
        "Check the sideways movement {place}. Follow the curve from the supports: members keep their length, "
        "and rigid corners their angle.",
    ),
}
