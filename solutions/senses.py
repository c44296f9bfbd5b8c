"""What the sign of a result means, in words."""

from problems.parts import Sense
from solutions.maths import EA, EI, Expansion

_OPPOSITES = [
    (Sense.RIGHT, "→ to the right", Sense.LEFT, "← to the left"),
    (Sense.UP, "↑ upward", Sense.DOWN, "↓ downward"),
    (Sense.UP_RIGHT, "up and to the right", Sense.DOWN_LEFT, "down and to the left"),
    (Sense.UP_LEFT, "up and to the left", Sense.DOWN_RIGHT, "down and to the right"),
    (Sense.COUNTERCLOCKWISE, "↺ counter-clockwise", Sense.CLOCKWISE, "↻ clockwise"),
    (Sense.SAGGING, "sagging", Sense.HOGGING, "hogging"),
    (Sense.STRETCHES_RIGHT, "tension on the right face", Sense.STRETCHES_LEFT, "tension on the left face"),
    (Sense.STRETCHES_INSIDE, "tension inside", Sense.STRETCHES_OUTSIDE, "tension outside"),
]
_WORDS = {
    Sense.TENSION: ("tension", "compression"),
    **{sense: (this, other) for sense, this, _, other in _OPPOSITES},
    **{sense: (other, this) for _, this, sense, other in _OPPOSITES},
}


def sense_words(sense: Sense, value: Expansion) -> str:
    """How it really acts. Nothing for zero, for a function, or where the sign says all, as for shear."""
    if sense not in _WORDS or not value or value.names - {EI, EA}:
        return ""
    return _WORDS[sense][float(value.number) < 0]
