"""One part of a question, for one variant: what its field shows. It holds no answer."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, Any, Literal

from analysis.scalars import Scalar
from problems.notation import Symbol
from problems.units import Kind, Unit

if TYPE_CHECKING:
    from problems.quantities import Quantity


class Form(Enum):
    """The shape of an answer, with the type that `Variant.answer` gives for it."""

    NUMBER = "number"  # Scalar
    COUNT = "count"  # int
    CHOICE = "choice"  # str, one of the part's `choices`
    PLACE = "place"  # Place
    PLACES = "places"  # tuple[Place, ...]
    FUNCTION = "function"  # Piecewise
    FREE_BODY = "free body"  # Described
    SHAPE = "shape"  # Described

    @property
    def measured(self) -> bool:
        """Whether it is made of numbers that have a tolerance."""
        return self in (Form.NUMBER, Form.PLACE, Form.PLACES, Form.FUNCTION)


class Described(ABC):
    """An answer that is a picture. It is the same for all the variants of a batch."""

    @abstractmethod
    def __str__(self) -> str:
        """In words."""

    @abstractmethod
    def to_json(self) -> Any:
        """In the form in which a student's answer is given."""


class Sense(Enum):
    """Which way is positive: a sign to print, and the same in words."""

    NONE = "", ""
    RIGHT = "→", "positive to the right"
    UP = "↑", "positive upward"
    COUNTERCLOCKWISE = "↺", "positive counter-clockwise"
    CLOCKWISE = "↻", "positive clockwise"
    TENSION = "←→", "positive in tension"
    SHEAR = "↑↓", "positive when it turns the piece clockwise"
    SAGGING = "⌣", "positive when sagging"
    HOGGING = "⌢", "positive when hogging"
    STRETCHES_RIGHT = ")", "positive with tension on the right face"
    STRETCHES_LEFT = "(", "positive with tension on the left face"
    STRETCHES_INSIDE = "◠", "positive with tension on the inside"
    STRETCHES_OUTSIDE = "◡", "positive with tension on the outside"
    LEFT = "←", "positive to the left"
    DOWN = "↓", "positive downward"
    UP_RIGHT = "↗", "positive up and to the right"
    UP_LEFT = "↖", "positive up and to the left"
    DOWN_RIGHT = "↘", "positive down and to the right"
    DOWN_LEFT = "↙", "positive down and to the left"
    MAGNITUDE = "", "the magnitude, without a sign"

    def __init__(self, sign: str, words: str) -> None:
        self.sign = sign
        self.words = words


@dataclass(frozen=True)
class Section:
    """A cut at a distance along a run."""

    run: tuple[str, ...]
    distance: Scalar
    side: Literal["before", "after"] | None = None


@dataclass(frozen=True)
class Part:
    key: str  # the quantity as the file writes it
    quantity: "Quantity"
    form: Form
    kind: Kind
    symbol: Symbol | None
    description: str  # plain text: the author's label, or "Vertical reaction at A"
    sense: Sense
    unit: Unit  # of the field; an answer, which is in the file's units, is divided by `units.per(unit)`
    over: str = ""  # "EI" or "EA" where the answer is a multiple of its inverse; the field shows "/EI"
    points: float = 1
    tolerance: float | None = None  # the author's, as a share of the key
    choices: tuple[str, ...] = ()
    section: Section | None = None  # where N, V, M or a displacement is taken, if at one place
    given_as: Literal["diagram", "expression"] | None = None
    symbols: tuple[str, ...] = ()  # the problem's, if the answer is to be given in them
    angles: tuple[str, ...] = ()  # those of them that are in degrees

    @property
    def unit_text(self) -> str:
        """What stands after the field."""
        return f"/{self.over}" if self.over else "" if self.symbols else self.unit.name
