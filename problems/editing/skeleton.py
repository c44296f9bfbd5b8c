"""A file's nodes and members alone, which faults in its loads, supports or questions do not spoil."""

import random
from contextlib import suppress
from functools import lru_cache

import numpy as np

from analysis.errors import StructureError
from analysis.layout import Layout
from problems.editing.data import Data, get
from problems.editing.writing import inline
from problems.errors import ProblemError
from problems.lottery import choose
from problems.problem import read_problem

_CORNERS = 64


def _skeleton(data: Data, parameters: Data) -> str:
    structure = {key: get(data, ("structure", key)) for key in ("type", "nodes", "members", "bars", "arcs")}
    return inline(
        {"format": "1", "title": "Skeleton", "parameters": parameters, "structure": structure}, True
    )


def layout_of(data: Data) -> Layout | None:
    """The example's, unmirrored, and None if it has a fault."""
    return _layout(_skeleton(data, get(data, ("parameters",))))


@lru_cache(maxsize=16)
def _layout(source: str) -> Layout | None:
    with suppress(ProblemError, StructureError):
        return Layout(choose(read_problem(source)).structure)
    return None


def coordinates(data: Data, axis: int) -> dict[str, list[float]]:
    """Each node's in the example, and then with the parameters at random ends of their ranges."""
    parameters = get(data, ("parameters",))
    ends = {name: _ends(each) for name, each in parameters.items()} if isinstance(parameters, dict) else None
    problem, draw = read_problem(_skeleton(data, ends)), random.Random(0)
    structures = [choose(read_problem(_skeleton(data, parameters))).structure]
    for _ in range(_CORNERS):
        with suppress(ProblemError):
            structures.append(
                choose(problem, lambda _: np.asarray(np.uint64(draw.getrandbits(32)))).structure
            )
    return {name: [float(each.nodes[name][axis]) for each in structures] for name in structures[0].nodes}


def _ends(parameter: Data) -> Data:
    if not get(parameter, ("from",)):
        return parameter
    return {"choices": [get(parameter, (end,)) for end in ("from", "to")], "unit": get(parameter, ("unit",))}
