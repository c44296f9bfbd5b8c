"""The four structures, as plain numbers from which every solver builds its own model.

The small ones are also in `files/`, as problem files with the same parameters and questions.
"""

from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import pairwise

EI, EA = 50_000.0, 2_000_000.0
REACTIONS = {"roller": ("Ry",), "pin": ("Rx", "Ry"), "fixed": ("Rx", "Ry", "Rm")}

Pair = tuple[str, str]
# The reactions, support by support. Then each bar's force, or each member's largest magnitude of moment.
Answers = list[float]


@dataclass(frozen=True)
class Case:
    """`forces` are (x, y) at nodes. `uniform` loads act downward, on members drawn left to right."""

    kind: str
    nodes: dict[str, tuple[float, float]]
    members: list[Pair]
    supports: dict[str, str]
    forces: dict[str, tuple[float, float]] = field(default_factory=dict)
    uniform: dict[Pair, float] = field(default_factory=dict)


def beam(a: float = 6, b: float = 8, c: float = 5, p: float = 12, q: float = 20) -> Case:
    nodes = {"A": (0, 0), "B": (a, 0), "C": (a + b, 0), "D": (a + b + c, 0)}
    spans = list(pairwise(nodes))
    supports = {"A": "pin", "B": "roller", "C": "roller", "D": "roller"}
    return Case("beam", nodes, spans, supports, uniform=dict(zip(spans, (p, q, p), strict=True)))


def truss(a: float = 4, h: float = 3, P: float = 30, H: float = 10) -> Case:
    bottom, top = "ABCDEFG", "JKLMN"
    nodes = {name: (i * a, 0) for i, name in enumerate(bottom)}
    nodes |= {name: (i * a, h) for i, name in enumerate(top, 1)}
    web = [*zip(bottom[1:], top, strict=False), ("J", "C"), ("K", "D"), ("M", "D"), ("N", "E")]
    bars = [*pairwise(bottom), *pairwise(f"A{top}G"), *web]
    forces = dict.fromkeys(bottom[1:-1], (0, -P)) | {"J": (H, 0)}
    return Case("truss", nodes, bars, {"A": "pin", "G": "roller"}, forces)


def portal(L: float = 8, h: float = 4, q: float = 15, H: float = 20) -> Case:
    nodes = {"A": (0, 0), "B": (0, h), "C": (L, h), "D": (L, 0)}
    supports = {"A": "fixed", "D": "fixed"}
    return Case("frame", nodes, list(pairwise(nodes)), supports, {"B": (H, 0)}, {("B", "C"): q})


def frame(size: int = 10) -> Case:
    """`size` bays by `size` storeys, with wind at each floor and a load on each girder."""
    floors = [[f"N{level}_{line}" for line in range(size + 1)] for level in range(size + 1)]
    nodes = {name: (6.0 * i, 3.5 * j) for j, floor in enumerate(floors) for i, name in enumerate(floor)}
    columns = [pair for below, above in pairwise(floors) for pair in zip(below, above, strict=True)]
    girders = [pair for floor in floors[1:] for pair in pairwise(floor)]
    wind = {floor[0]: (10.0, 0.0) for floor in floors[1:]}
    supports = dict.fromkeys(floors[0], "fixed")
    return Case("frame", nodes, columns + girders, supports, wind, dict.fromkeys(girders, 20.0))


SMALL: dict[str, Callable[..., Case]] = {"beam": beam, "truss": truss, "portal": portal}
CASES = SMALL | {"frame": frame}
TITLES = {
    "beam": "Three-span beam",
    "truss": "21-bar Pratt truss",
    "portal": "Fixed portal",
    "frame": "10 by 10 frame",
}
