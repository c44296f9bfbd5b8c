"""Seeded random structures with every kind of support, release and load, and ways to transform them."""

import cmath
import random
from dataclasses import replace
from functools import cache
from itertools import combinations, pairwise

from analysis.errors import StructureError
from analysis.solver import Model
from analysis.structure import (
    Couple,
    Direction,
    DistributedLoad,
    Linear,
    Member,
    Point,
    PointForce,
    Release,
    RunStiffness,
    Stiffness,
    Structure,
    Support,
)


@cache
def stable_structure(seed):
    rng = random.Random(seed)
    kind = ("frame", "beam", "frame", "truss")[seed % 4]
    while True:
        structure = _candidate(rng, kind)
        try:
            if Model(structure).classification != "unstable" and Model(structure).solve():
                return structure
        except StructureError:
            continue


def _candidate(rng, kind):
    names = "ABCDEF"[: rng.randint(3, 6)]
    if kind == "beam":
        places = [(x / 2, 0) for x in sorted(rng.sample(range(30), len(names)))]
        pairs = list(pairwise(names))
    else:
        places = rng.sample([(x * 1.5, y * 2.0) for x in range(5) for y in range(4)], len(names))
        pairs = [(rng.choice(names[:i]), names[i]) for i in range(1, len(names))]
        spare = [pair for pair in combinations(names, 2) if pair not in pairs]
        pairs += rng.sample(
            spare, min(len(spare), rng.randint(2, 6) if kind == "truss" else rng.randint(0, 2))
        )
    nodes = {name: Point(*place) for name, place in zip(names, places, strict=True)}
    if any(_passes_a_node(nodes, *pair) for pair in pairs):
        return _candidate(rng, kind)
    members = [Member(a, b, kind == "truss" or (kind == "frame" and rng.random() < 0.15)) for a, b in pairs]
    beams = [member for member in members if not member.bar]
    stretches = rng.random() < 0.5 or kind == "truss"
    return Structure(
        kind,
        nodes,
        tuple(members),
        hinges=tuple(name for name in names if rng.random() < 0.12),
        releases=tuple(
            Release(
                *_either_way(rng, member),
                frozenset(rng.sample(["moment", "shear", "axial"], rng.choice([1, 1, 2]))),
            )
            for member in beams
            if rng.random() < 0.2
        ),
        supports=tuple(_support(rng, name, stretches) for name in rng.sample(names, rng.randint(1, 3))),
        loads=tuple(_load(rng, names, members, beams) for _ in range(rng.randint(1, 5))),
        EI=Stiffness(rng.uniform(500, 5000), (RunStiffness(rng.choice(pairs), rng.uniform(500, 5000)),)),
        EA=Stiffness(rng.uniform(1e4, 1e6) if stretches else None, (RunStiffness(rng.choice(pairs), 3e4),)),
    )


def _passes_a_node(nodes, a, b):
    start, end = complex(*nodes[a]), complex(*nodes[b])
    shares = [
        (complex(*point) - start) / (end - start) for name, point in nodes.items() if name not in (a, b)
    ]
    return any(abs(share.imag) < 1e-9 and 0 < share.real < 1 for share in shares)


def _either_way(rng, member):
    return (member.start, member.end)[:: rng.choice([1, -1])]


def _direction(rng):
    return Direction.from_angle(rng.choice([90, 0, rng.uniform(0, 360)]))


def _support(rng, node, may_settle):
    kind = rng.choice(["pin", "pin", "fixed", "fixed", "roller", "link", "guide", "spring"])
    springs = {}
    if kind == "spring":
        springs = dict.fromkeys(("kx", "ky"), rng.uniform(100, 2000))
    if kind in ("pin", "spring", "roller") and rng.random() < 0.3:
        springs["kr"] = rng.uniform(100, 2000)
    move = {}
    if may_settle and kind in ("pin", "fixed") and rng.random() < 0.4:
        move = {"ux": rng.uniform(-0.01, 0.01), "uy": rng.uniform(-0.01, 0.01)}
        move |= {"rz": 0.002} if kind == "fixed" else {}
    return Support(node, kind, _direction(rng), springs, move)


def _load(rng, names, members, beams):
    size, pick = rng.uniform(-20, 20), rng.random()
    if pick < 0.3 or (not beams and pick < 0.9):
        return PointForce(rng.choice(names), size, _direction(rng))
    if beams and pick < 0.4:
        return Couple(rng.choice(names), size)
    if beams and pick < 0.5:
        node, toward = _either_way(rng, rng.choice(beams))
        return Couple(node, size, toward)
    direction = rng.choice(["normal", "axial", _direction(rng), _direction(rng)])
    projected = isinstance(direction, Direction) and rng.random() < 0.4
    intensity = Linear(size, rng.choice([size, rng.uniform(-20, 20)]))
    return DistributedLoad(_either_way(rng, rng.choice(members)), intensity, direction, projected)


def rotated(structure, degrees):
    turn = cmath.rect(1, cmath.pi * degrees / 180)

    def vector(x, y):
        moved = complex(x, y) * turn
        return moved.real, moved.imag

    def pointing(part):
        if not isinstance(getattr(part, "direction", None), Direction):
            return part
        return replace(part, direction=Direction(*vector(part.direction.x, part.direction.y)))

    def support(old):
        move = dict(old.move)
        if move:
            move["ux"], move["uy"] = vector(move["ux"], move["uy"])
        return replace(pointing(old), move=move)

    return replace(
        structure,
        kind="truss" if structure.kind == "truss" else "frame",
        nodes={name: Point(*vector(x + 100, y - 40)) for name, (x, y) in structure.nodes.items()},
        supports=tuple(map(support, structure.supports)),
        loads=tuple(map(pointing, structure.loads)),
    )


def in_other_units(structure, force, length):
    """The same structure, where a force's number is multiplied by `force` and a length's by `length`."""

    def load(old):
        if isinstance(old, PointForce):
            return replace(old, force=old.force * force)
        if isinstance(old, Couple):
            return replace(old, moment=old.moment * force * length)
        return replace(
            old, intensity=Linear(old.intensity.start * force / length, old.intensity.end * force / length)
        )

    def support(old):
        springs = {key: k * force * (length if key == "kr" else 1 / length) for key, k in old.springs.items()}
        return replace(
            old, springs=springs, move={k: u * (1 if k == "rz" else length) for k, u in old.move.items()}
        )

    def stiffness(old, factor):
        runs = tuple(RunStiffness(run.run, run.value * factor) for run in old.runs)
        return Stiffness(None if old.default is None else old.default * factor, runs)

    return replace(
        structure,
        nodes={name: Point(x * length, y * length) for name, (x, y) in structure.nodes.items()},
        supports=tuple(map(support, structure.supports)),
        loads=tuple(map(load, structure.loads)),
        EI=stiffness(structure.EI, force * length**2),
        EA=stiffness(structure.EA, force),
    )


def written_backwards(structure):
    def load(old):
        if not isinstance(old, DistributedLoad):
            return old
        sign = 1 if isinstance(old.direction, Direction) else -1
        return replace(
            old, run=old.run[::-1], intensity=Linear(sign * old.intensity.end, sign * old.intensity.start)
        )

    members = tuple(Member(member.end, member.start, member.bar) for member in reversed(structure.members))
    return replace(structure, members=members, loads=tuple(map(load, structure.loads)))


def line_load(structure, member, x):
    """The load per length at x along a member, as a complex number, worked out apart from the solver."""
    start, end = (complex(*structure.nodes[node]) for node in (member.start, member.end))
    total = 0
    for load in structure.loads:
        if isinstance(load, DistributedLoad) and set(load.run) == {member.start, member.end}:
            forward = load.run[0] == member.start
            share = x / abs(end - start) if forward else 1 - x / abs(end - start)
            along = (end - start) / abs(end - start) * (1 if forward else -1)
            way = {"normal": -1j * along, "axial": along}.get(load.direction) or complex(
                load.direction.x, load.direction.y
            )
            across = abs((way / along).imag) if load.projected else 1
            total += (
                way * across * (load.intensity.start + share * (load.intensity.end - load.intensity.start))
            )
    return total
