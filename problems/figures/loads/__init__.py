"""Loads in figures and in words. A kind of load is one entry in `KINDS`."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from analysis.structure import Couple, DistributedLoad, PointForce
from problems.figures.loads.couples import describe_couple, draw_couples
from problems.figures.loads.distributed import draw_distributed
from problems.figures.loads.forces import describe_force, draw_forces
from problems.figures.loads.intensity import describe_distributed, is_zero
from problems.figures.scene import Scene


class LoadKind(NamedTuple):
    """`draw` gets all the loads of its kind at once, by their places in the structure's list."""

    draw: Callable[[Scene, dict[int, Any]], None]
    describe: Callable[[Scene, Any], str]
    is_zero: Callable[[Scene, Any], bool]


# In the order of drawing: each kind keeps clear of those before it.
KINDS: dict[type, LoadKind] = {
    DistributedLoad: LoadKind(draw_distributed, describe_distributed, is_zero),
    PointForce: LoadKind(draw_forces, describe_force, lambda _, load: not float(load.force)),
    Couple: LoadKind(draw_couples, describe_couple, lambda _, load: not float(load.moment)),
}


def draw_loads(scene: Scene) -> None:
    loads = dict(_acting(scene))
    for kind, entry in KINDS.items():
        entry.draw(scene, {index: load for index, load in loads.items() if type(load) is kind})


def describe_loads(scene: Scene) -> list[str]:
    return [KINDS[type(load)].describe(scene, load) for _, load in _acting(scene)]


def _acting(scene: Scene) -> Iterator[tuple[int, Any]]:
    for index, load in enumerate(scene.structure.loads):
        if not KINDS[type(load)].is_zero(scene, load):
            yield index, load
