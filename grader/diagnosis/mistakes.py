"""The mistakes that can be named. A slug never changes; where two fit equally well, the earlier is chosen."""

from dataclasses import dataclass
from typing import NamedTuple


class Mistake(NamedTuple):
    title: str  # for the instructor
    advice: str  # for the student, in which {it} is the load or support concerned
    common: bool = True  # enough so to be named on the strength of one answer among right ones


@dataclass(frozen=True)
class Cause:
    """A mistake, and what it concerns: `load:0`, `support:A`, `node:C`, `member:A-B` or `part:Ry(A)`."""

    slug: str
    concerns: tuple[str, ...] = ()
    either: bool = False  # whether it concerns one of these, and which cannot be told


MISTAKES = {
    "sign": Mistake(
        "Wrong sign or sense",
        "The size is right, but not the sign. Check the positive sense shown for this part.",
    ),
    "unit-scale": Mistake(
        "Off by a unit's factor",
        "The digits are right, but not the size. Check your units, and the one asked for.",
    ),
    "wrong-side": Mistake(
        "The other side of a jump",
        "This is the value on the other side of the jump. Check where the cut is made.",
    ),
    "midspan-maximum": Mistake(
        "Midspan taken for the extreme",
        "This is for the middle of the span, and the extreme is not there. Find where it occurs first.",
    ),
    "swapped": Mistake("Two answers exchanged", "This and your {it} seem to have changed places."),
    "rounding": Mistake(
        "Rounded too much", "This is close, but not close enough. Keep more figures in your working."
    ),
    "missed-load": Mistake("A load left out", "You seem to have left out {it}."),
    "couple-sense": Mistake("A couple turned the wrong way", "You seem to have turned {it} the wrong way."),
    "intensity-as-force": Mistake(
        "Intensity used as a force",
        "You seem to have used {it} as a force. Multiply it by the length that it covers.",
    ),
    "triangle-area": Mistake(
        "A triangle's half forgotten",
        "Check the resultant of {it}: a triangle's area is half its base times its height.",
    ),
    "triangle-centroid": Mistake(
        "A triangle's resultant misplaced",
        "Check where the resultant of {it} acts: a triangle's is a third of the way from its tall end.",
    ),
    "sin-cos": Mistake("Sine and cosine exchanged", "You seem to have exchanged sine and cosine for {it}."),
    "radians": Mistake(
        "Calculator in radians",
        "Your calculator seems to have been in radians for {it}, whose angle is in degrees.",
    ),
    "projected-length": Mistake(
        "Sloping and plan length confused",
        "Check which length {it} is given for: along the member, or measured across the load.",
    ),
    "load-sense": Mistake("A load reversed", "You seem to have taken {it} in the opposite direction.", False),
    "resultant-position": Mistake(
        "A uniform load's resultant misplaced",
        "Check the lever arm of {it}: its resultant acts at its middle.",
        False,
    ),
    "full-load-on-slope": Mistake(
        "A whole load for its component",
        "You seem to have used a whole force where only its component acts. Look again at {it}.",
        False,
    ),
    "missed-component": Mistake(
        "A component left out", "You seem to have left out one component of {it}.", False
    ),
    "hinge-load": Mistake(
        "A load on a hinge shared or doubled",
        "Check what you did with {it}. A load on a hinge is counted once, on the pin, and is not shared out.",
        False,
    ),
    "hinge-ignored": Mistake(
        "A hinge ignored",
        "You seem to have treated {it} as rigid. Split the structure there for another equation.",
        False,
    ),
    "support-direction": Mistake(
        "An inclined reaction taken as vertical", "Check the direction in which {it} can push.", False
    ),
    "stiffness-ratio": Mistake(
        "Unequal stiffnesses taken as equal", "You seem to have given every member the same stiffness.", False
    ),
    "corner-moment": Mistake(
        "The moment round a corner dropped", "You seem to have dropped the moment that is carried round {it}."
    ),
    "other-end": Mistake("Measured from the other end", "You seem to have measured from the other end."),
    "power-of-length": Mistake(
        "Wrong dimensions", "The dimensions are wrong: there is one length too many or too few in this."
    ),
    "kept-bracket": Mistake(
        "A negative bracket kept",
        "A term acts here that starts only further along. Put it in brackets like <x − a>.",
    ),
    "far-end-stiffness": Mistake(
        "3EI/L and 4EI/L confused", "Check which spans are to have the stiffness 4EI/L, and which 3EI/L."
    ),
    "overhang-stiffness": Mistake(
        "Moment distributed into an overhang",
        "An overhang has no stiffness, so it takes no share of a moment.",
    ),
    "count-for-stability": Mistake(
        "A count trusted for stability", "Counting is not enough. Check whether every part is really held."
    ),
    "horizontal-count": Mistake(
        "Horizontal unknowns left out", "You seem to have left out the horizontal unknowns and equations."
    ),
    "horizontal-included": Mistake(
        "Horizontal unknowns counted",
        "You seem to have counted the horizontal unknowns and equations. This question leaves them out.",
    ),
}
