"""Labels that stand in a break of their own line, where there is no room beside it."""

from collections.abc import Mapping, Sequence

import numpy as np

from analysis.scalars import Array
from problems.figures.drawing.geometry import Path
from problems.figures.drawing.text import Text

_SHARES = (0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73)
_MARGIN = 4 + 0.5j
_STUB = 9  # pixels of its line that must show at each end


def places_on_lines(paths: Sequence[Path], texts: Mapping[int, Text]) -> dict[int, complex]:
    """By the index of a straight path, the centre of its text. Texts that fit nowhere are left out."""
    ink = [np.linspace(path.points[0], path.points[-1], int(path.pixels / 2) + 2) for path in paths]
    options = {}
    for index, text in texts.items():
        others = np.concatenate([*ink[:index], *ink[index + 1 :], np.empty(0)])
        path, half = paths[index], _half(text)
        options[index] = [
            centre
            for centre in (path.at(share * path.length) for share in _SHARES)
            if not _within(others, centre, half).any()
            and min(abs(centre - end) for end in path.points) - _reach(path, text) >= _STUB
        ]
    places: dict[int, complex] = {}

    def free(index: int, taken: Mapping[int, complex]) -> list[complex]:
        halves = {other: _half(texts[index]) + _half(texts[other]) - _MARGIN.real for other in taken}
        return [
            centre
            for centre in options[index]
            if not any(_within(taken[other], centre, half) for other, half in halves.items())
        ]

    for index in sorted(options, key=lambda index: len(options[index])):
        for centre in free(index, places):
            waiting = (other for other in options if other != index and other not in places)
            if all(free(other, {index: centre}) for other in waiting if options[other]):
                places[index] = centre
                break
    return places


def broken(path: Path, centre: complex, text: Text) -> list[list[complex]]:
    """The two parts of a straight path that its text leaves."""
    gap = _reach(path, text) * path.tangent(0)
    return [[path.points[0], centre - gap], [centre + gap, path.points[-1]]]


def _half(text: Text) -> complex:
    return complex(text.width, text.height) / 2 + _MARGIN


def _reach(path: Path, text: Text) -> float:
    """How far the path runs from the text's centre before it leaves its box."""
    half, along = _half(text), path.tangent(0)
    return 1 / max(abs(along.real) / half.real, abs(along.imag) / half.imag)


def _within(points: Array | complex, centre: complex, half: complex) -> Array:
    offsets = np.asarray(points) - centre
    return np.asarray((np.abs(offsets.real) < half.real) & (np.abs(offsets.imag) < half.imag))
