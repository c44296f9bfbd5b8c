"""Seeded determinate beams and frames, with every kind of load and of question about N, V and M."""

import json
import random
from itertools import pairwise

from problems.errors import ProblemError
from problems.problem import read_problem


def determinate_variant(seed):
    rng = random.Random(seed)
    while True:
        file = _beam(rng) if seed % 2 else _frame(rng)
        try:
            variant = read_problem(json.dumps({"format": 1, "title": "T", **file})).variant()
            if variant.model.classification == "determinate":
                [variant.answer(part) for part in variant.parts]
                return variant
        except ProblemError:
            continue


def _beam(rng):
    names = "ABCDEF"[: rng.randint(2, 6)]
    nodes = dict(zip(names, sorted(rng.sample(range(14), len(names))), strict=True))
    runs = [sorted(rng.sample(names, 2)) for _ in range(3)]
    return _file(rng, {"type": "beam", "nodes": nodes}, [(names[0], names[-1]), *runs])


def _frame(rng):
    names = "ABCDE"[: rng.randint(3, 5)]
    places = rng.sample([[3 * x, 2 * y] for x in range(3) for y in range(4)], len(names))
    pairs = [(rng.choice(names[:index]), names[index]) for index in range(1, len(names))]
    pairs = pairs if rng.random() < 0.5 else list(pairwise(names))
    nodes = dict(zip(names, places, strict=True))
    return _file(rng, {"type": "frame", "nodes": nodes, "members": ["-".join(p) for p in pairs]}, pairs)


def _file(rng, structure, pairs):
    names = list(structure["nodes"])

    def run():
        return "-".join(rng.choice(pairs)[:: rng.choice([1, 1, -1])])

    held = rng.sample(names, rng.randint(1, min(3, len(names))))
    structure |= {
        "supports": {node: rng.choice(["pin", "roller", "roller", "fixed"]) for node in held},
        "hinges": [node for node in names[1:-1] if rng.random() < 0.25 and node not in held],
        "mirror": rng.random() < 0.3,
        "loads": [_load(rng, rng.choice(names), run()) for _ in range(rng.randint(1, 4))],
    }
    asks = {_ask(rng, f"{rng.choice('NVMM')}({run()}") for _ in range(4)}
    drawn = [
        {"find": ask, "as": "diagram"} if ask.count("(") == 1 and "," not in ask else ask
        for ask in sorted(asks)
    ]
    return {"structure": structure, "ask": drawn if rng.random() < 0.5 else sorted(asks)}


def _load(rng, node, run):
    size, other = rng.sample([-6, -2, 3, 4, 10], 2)
    direction = {"direction": rng.choice(["down", "down", "right", 30])}
    if rng.random() < 0.45:
        return rng.choice([{"at": node, "force": size, **direction}, {"at": node, "moment": size}])
    intensity = rng.choice([size, size, [0, size], [size, 0], [size, other], f"{size} + x^2 / 4"])
    way = rng.choice([direction, direction, {"direction": "normal"}, {"projected": True}])
    return {"along": run, "distributed": intensity, **way}


def _ask(rng, opened):
    read = rng.choice(["max", "min", "absmax", "argmax", "argmin", "zeros"])
    return rng.choice([f"{opened})", f"{opened}, 0.75)", f"{opened}, 0)", f"{read}({opened}))"])
