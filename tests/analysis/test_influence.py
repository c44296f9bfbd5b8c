"""Influence lines and moving loads, against solving the structure with the loads really there."""

import random
from dataclasses import replace

import numpy as np
import pytest

from analysis.arithmetic import FLOATS
from analysis.influence import (
    Envelope,
    InfluenceLines,
    MotionEffect,
    ReactionEffect,
    SectionEffect,
    Train,
    greatest_effect,
)
from analysis.solver import Model
from analysis.structure import DistributedLoad, Linear, Point, PointForce, Structure, Support
from tests.analysis.random_structures import stable_structure


def under_unit_load(structure, member, share):
    """Solved with a new node on the member, or for a bar, with the load shared between its ends."""
    supports = tuple(replace(support, move={}) for support in structure.supports)
    bare = replace(structure, supports=supports)
    if member.bar:
        return Model(
            replace(bare, loads=(PointForce(member.start, 1 - share), PointForce(member.end, share)))
        ).solve()
    start, end = (np.array(structure.nodes[node]) for node in (member.start, member.end))
    nodes = {**structure.nodes, "P": Point(*(start + share * (end - start)))}
    return Model(replace(bare, nodes=nodes, loads=(PointForce("P", 1),))).solve()


@pytest.mark.parametrize("seed", range(60))
def test_a_line_gives_what_a_unit_load_does(seed):
    structure, rng = stable_structure(seed), random.Random(seed)
    model = Model(structure)
    lines, layout = InfluenceLines(model), model.layout
    cut = rng.choice(structure.members)
    names = ["N"] if cut.bar else ["N", "V", "M", "ux", "uy", "rz"]
    ends, node, support = (
        (cut.start, cut.end)[:: rng.choice([1, -1])],
        rng.choice("ABC"),
        structure.supports[0],
    )
    x = rng.choice([0, 1, 0.4, 0.4]) * layout.run(*ends).length
    for member in dict.fromkeys([cut, rng.choice(structure.members)]):
        deck = layout.run(member.end, member.start)
        for share in (0.23, 0.71):
            solution = under_unit_load(structure, member, share)
            run, scales = solution.layout.run(*ends), solution.scales
            sizes = {"N": scales.force, "V": scales.force, "M": scales.moment, "rz": scales.rotation}
            cases = [
                (ReactionEffect(support.node, (1, 0, 0)), solution.reaction(support.node)[0], scales.force),
                (ReactionEffect(support.node, (0, 0, 1)), solution.reaction(support.node)[2], scales.moment),
                (MotionEffect(node, "uy"), solution.displacement(node, "uy"), scales.displacement),
            ]
            for name in names:
                effect = SectionEffect(layout.run(*ends), x, None, {name: 1})
                cases.append(
                    (effect, solution.function(name, run).at(x), sizes.get(name, scales.displacement))
                )
            for effect, wanted, scale in cases:
                found = lines.line(effect, deck).at((1 - share) * deck.length)
                assert found == pytest.approx(wanted, abs=1e-9 * scale + 1e-15), effect


def random_bridge(rng):
    places = np.cumsum([0, *(rng.uniform(2, 9) for _ in range(3))])
    kinds = rng.choice(
        [
            ("pin", "roller", "roller", "roller"),
            ("fixed", "roller", None, "roller"),
            (None, "pin", "roller", None),
        ]
    )
    loads = [DistributedLoad(("A", "D"), Linear(rng.uniform(0, 30), rng.uniform(0, 30))), PointForce("C", 20)]
    structure = Structure(
        "beam",
        {name: Point(x, 0) for name, x in zip("ABCD", places, strict=True)},
        hinges=("C",) if kinds[0] == "fixed" and rng.random() < 0.5 else (),
        supports=tuple(Support(name, kind) for name, kind in zip("ABCD", kinds, strict=True) if kind),
        loads=tuple(loads[: rng.randint(0, 2)]),
    )
    count = rng.randint(1, 3)
    wheels, gaps = ([rng.uniform(*limits) for _ in range(count)] for limits in ((10, 90), (0.5, 4)))
    return Model(structure), Train(tuple(wheels), tuple(gaps[1:]), rng.random() < 0.5, rng.choice([None, 6]))


def by_stepping(line, train):
    xs = np.linspace(0, line.length, 20001)
    starts, best = np.linspace(-sum(train.gaps) - 0.1, line.length + 0.1, 40001), 0
    for way in (1, -1) if train.reversible else (1,):
        places = starts + np.cumsum([0, *train.gaps[::way]])[:, None]
        effects = np.array(train.loads[::way]) @ np.interp(places, xs, line.sample(xs), left=0, right=0)
        best = max(best, effects.max())
    return best + (train.uniform or 0) * np.trapezoid(np.maximum(line.sample(xs), 0), xs)


@pytest.mark.parametrize("seed", range(24))
def test_moving_maxima_are_what_small_steps_approach(seed):
    rng = random.Random(seed)
    model, train = random_bridge(rng)
    lines, deck = InfluenceLines(model), model.layout.run(*"AD"[:: rng.choice([1, -1])])
    name, sign, sections = (
        ("M", "V", "uy")[seed % 3],
        rng.choice([1, -1]),
        model.layout.run(*rng.choice(["AD", "DA", "BC"])),
    )
    own = model.solve().function(name, sections) * sign

    def worst_at(x, side, search):
        line = lines.line(SectionEffect(sections, x, side, {name: sign}), deck)
        return own.at(x, side) + search(line)

    def exactly(line):
        return greatest_effect(line, train, FLOATS)

    envelope = Envelope(lines, name, sign, sections, own, deck, train)
    peak, place = envelope.maximum(), envelope.where_greatest().at
    scale = abs(peak) + train.weight
    stepped = max(
        worst_at(place, side, lambda line: by_stepping(line, train)) for side in ("before", "after")
    )
    assert stepped == pytest.approx(peak, abs=2e-3 * scale)
    assert max(worst_at(place, side, exactly) for side in ("before", "after")) == pytest.approx(
        peak, abs=1e-9 * scale
    )
    nearby = np.clip(place + np.array([-1e-3, 1e-3]), 0, sections.length)
    assert all(worst_at(x, "after", exactly) <= peak + 1e-9 * scale for x in nearby)
    assert envelope.sample(30)[1].max() <= peak + 1e-9 * scale
