"""Beams for the tests of the elastic curve: written out, or drawn at random."""

import json
import random

from problems.problem import read_problem


def beam(ask, parameters=None, **structure):
    file = {"format": 1, "title": "Beam", "structure": {"type": "beam", **structure}, "ask": ask}
    return read_problem(json.dumps(file | ({"parameters": parameters} if parameters else {}))).variant()


def random_beam(seed):
    """With any supports, a hinge, a step in stiffness and loads of every kind. It may be unstable."""
    draw = random.Random(seed)
    names = draw.choice([["A", "B", "C", "D", "E"], ["A", "B", "C", "D"], ["A", "_p", "B", "C"]])
    nodes = dict(zip(names, sorted(draw.sample(range(13), len(names))), strict=True))
    sized = draw.random() < 0.6
    kinds = ["roller"] * 3 + [{"type": "guide", "direction": "up"}]
    kinds += [{"type": "spring", "ky": 800}, {"type": "roller", "move": {"uy": -0.01}}] * sized
    firm = [
        "pin",
        "pin",
        "fixed",
        *[{"type": "pin", "kr": 3000}, {"type": "fixed", "move": {"rz": 0.002}}] * sized,
    ]
    named = [name for name in names if name[0] != "_"]
    first, *others = draw.sample(named, draw.choice([1, 2, 2, 2, 3]))
    supports = {first: draw.choice(firm)} | {name: draw.choice(kinds) for name in others}
    hinges = [
        name for name in named[1:-1] if draw.random() < 0.2 and supports.get(name, "pin") in ("pin", "roller")
    ]

    def run():
        return "-".join(draw.sample(names, 2))

    loads = [
        {
            "at": draw.choice(names),
            "force": draw.choice([12, -7, 20]),
            "direction": draw.choice(["down", [3, -4]]),
        },
        {"at": draw.choice([name for name in names if name not in hinges]), "moment": draw.choice([9, -15])},
        {"along": run(), "distributed": draw.choice([4, [0, 6], [5, 2]])},
        {"along": run(), "distributed": 3, "direction": "normal"},
    ]
    unit = 5000 if sized else 1
    stiffness = {"default": unit} | ({run(): 2 * unit} if draw.random() < 0.4 else {})
    line = run()
    ask = [
        f"uy({draw.choice(named)})",
        f"rz({line}, {line.split('-')[0]})",
        f"uy({run()}, 0.5)",
        f"Ry({first})",
    ]
    ask += draw.sample(
        [f"uy({run()})", f"min(uy({run()}))", f"rz({run()})", f"M({run()})", "shape"], draw.randrange(3)
    )
    return beam(
        ask,
        nodes=nodes,
        supports=supports,
        hinges=hinges,
        EI=stiffness,
        loads=draw.sample(loads, draw.randint(1, 3)),
        mirror=draw.choice(["yes", "no"]),
    )
