"""The symbol of each kind of support, drawn upright with its node at 0 and the ground below."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from problems.figures.drawing.geometry import turn
from problems.figures.drawing.sketch import BOLD, MEDIUM, THIN, Sketch

GROUND = 16  # half the width of the ground under a support


@dataclass(frozen=True)
class Pen:
    """Draws an upright symbol at `origin`, turned so that its ground lies in the direction `toward`."""

    sketch: Sketch
    origin: complex
    toward: complex

    def at(self, point: complex) -> complex:
        return self.origin + point * self.toward * 1j

    def line(self, points: Iterable[complex], width: float = MEDIUM) -> None:
        self.sketch.line(map(self.at, points), width)

    def triangle(self, top: float, depth: float, half: float) -> None:
        corners = (-1j * top, half - 1j * depth, -half - 1j * depth)
        self.sketch.polygon(map(self.at, corners), "paper")

    def wheels(self, depth: float, apart: float) -> None:
        for x in (-apart, apart):
            self.sketch.circle(self.at(x - 1j * depth), 2.8, width=1.1)

    def ground(self, depth: float, half: int = GROUND, width: float = MEDIUM) -> None:
        self.line([-half - 1j * depth, half - 1j * depth], width)
        for x in range(-half + 5, half + 1, 5):
            self.line([x - 1j * depth, x - 5 - 1j * (depth + 6)], THIN)


@dataclass(frozen=True)
class Symbol:
    """`depth` is how far the ground is from the node; `words` names the support in a description."""

    draw: Callable[[Pen], None]
    depth: float
    words: str


def _pin(pen: Pen) -> None:
    pen.triangle(1.5, 19, 10)
    pen.ground(19)


def _roller(pen: Pen) -> None:
    pen.triangle(1.5, 15, 10)
    pen.wheels(18.5, 5.5)
    pen.ground(22)


def _fixed(pen: Pen) -> None:
    pen.ground(0, 20, BOLD)


def _guide(pen: Pen) -> None:
    pen.line([0, -5j], 4)
    pen.line([-14 - 5j, 14 - 5j], 2.6)
    pen.wheels(9.5, 8)
    pen.ground(13, 20)


def _link(pen: Pen) -> None:
    pen.line([0, -48j], BOLD)
    pen.triangle(48, 58, 7)
    pen.ground(58, 13)
    for depth in (5, 48):
        pen.sketch.circle(pen.at(-1j * depth), 3.2)


def _coil(pen: Pen) -> None:
    zigzag = [6 * (-1) ** i - 1j * (11 + 4 * i) for i in range(6)]
    pen.line([0, -9j, *zigzag, -33j, -39j])
    pen.ground(39, 13)


def _spiral(pen: Pen) -> None:
    pen.line([*(-1j * turn(12 * (i - 50)) * (3 + 0.24 * i) for i in range(51)), -27j], 1.1)
    pen.ground(27, 8)


SUPPORTS = {
    "pin": Symbol(_pin, 19, "a pin support"),
    "roller": Symbol(_roller, 22, "a roller"),
    "fixed": Symbol(_fixed, 0, "a fixed support"),
    "guide": Symbol(_guide, 13, "a sliding guide, which prevents rotation,"),
    "link": Symbol(_link, 58, "a short link"),
}
SPRINGS = {
    "kx": Symbol(_coil, 39, "a horizontal spring"),
    "ky": Symbol(_coil, 39, "a vertical spring"),
    "kr": Symbol(_spiral, 27, "a rotational spring"),
}
