"""Laws that hold for any structure, to 1e-9 of the largest value of each kind."""

import cmath
import random
from dataclasses import replace

import numpy as np
import pytest

from analysis.solver import Model
from analysis.structure import Couple, Direction, Point, PointForce
from tests.analysis import direct_stiffness
from tests.analysis.random_structures import (
    in_other_units,
    line_load,
    rotated,
    stable_structure,
    written_backwards,
)

pytestmark = pytest.mark.parametrize("seed", range(60))

SHARES = np.array([0, 0.21, 0.5, 0.79, 1])


def close(found, wanted, scale):
    assert np.abs(np.asarray(found) - np.asarray(wanted)).max() <= 1e-9 * scale + 1e-18


def along(solution, name, start, end):
    run = solution.layout.run(start, end)
    return solution.function(name, run).sample(SHARES * run.length)


def scale_of(solution, name):
    scales = solution.scales
    kinds = {"M": scales.moment, "ux": scales.displacement, "uy": scales.displacement, "rz": scales.rotation}
    return kinds.get(name, scales.force)


def across_cut(solution, start, end, x):
    """The force and moment that what lies beyond a cut applies to what lies before it."""
    run, nodes = solution.layout.run(start, end), solution.layout.structure.nodes
    N, V, M = (solution.function(name, run).at(x) for name in "NVM")
    return complex(N, -V) * (complex(*nodes[end]) - complex(*nodes[start])) / run.length, M


def test_agrees_with_the_stiffness_method(seed):
    structure = stable_structure(seed)
    solution = Model(structure).solve()
    moves, reactions = direct_stiffness.solve(structure)
    for node, wanted in reactions.items():
        close(solution.reaction(node)[:2], wanted[:2], solution.scales.force)
        close(solution.reaction(node)[2], wanted[2], solution.scales.moment)
    for node, wanted in moves.items():
        close(
            [solution.displacement(node, axis) for axis in ("ux", "uy")],
            wanted[:2],
            solution.scales.displacement,
        )
        if any("moment" not in solution.layout.released(*end) for end in solution.layout.ends_at(node)):
            close(solution.displacement(node, "rz"), wanted[2], solution.scales.rotation)


def test_every_joint_is_in_equilibrium(seed):
    structure = stable_structure(seed)
    solution = Model(structure).solve()
    for node in structure.nodes:
        x, y, moment = solution.reaction(node) if structure.support_at(node) else (0, 0, 0)
        force = complex(x, y)
        for load in structure.loads:
            if isinstance(load, PointForce) and load.node == node:
                force += load.force * complex(load.direction.x, load.direction.y)
            elif isinstance(load, Couple) and load.node == node:
                moment += load.moment
        for member in structure.members:
            if node in (member.start, member.end):
                pull, turn = across_cut(
                    solution, node, member.end if node == member.start else member.start, 0
                )
                force, moment = force + pull, moment + turn
        close(force, 0, solution.scales.force)
        close(moment, 0, solution.scales.moment)


def test_every_slice_of_a_member_is_in_equilibrium(seed):
    structure, rng = stable_structure(seed), random.Random(seed)
    solution = Model(structure).solve()
    points, weights = np.polynomial.legendre.leggauss(3)
    for member in structure.members:
        chord = complex(*structure.nodes[member.end]) - complex(*structure.nodes[member.start])
        a, b = sorted(rng.uniform(0, abs(chord)) for _ in range(2))
        (force_a, moment_a), (force_b, moment_b) = (
            across_cut(solution, member.start, member.end, x) for x in (a, b)
        )
        forces = [(a, -force_a), (b, force_b)]
        for x, weight in zip(a + (b - a) * (points + 1) / 2, weights * (b - a) / 2, strict=True):
            forces.append((x, weight * line_load(structure, member, x)))
        turning = sum(x * (force * abs(chord) / chord).imag for x, force in forces)
        close(sum(force for _, force in forces), 0, solution.scales.force)
        close(turning + moment_b - moment_a, 0, solution.scales.moment)


def test_members_meet_their_joints_and_releases_pass_nothing(seed):
    structure = stable_structure(seed)
    solution = Model(
        replace(structure, loads=[load for load in structure.loads if not isinstance(load, Couple)])
    ).solve()
    for index, link in enumerate(solution.layout.links):
        for end, node in enumerate((link.start, link.end)):
            frees = solution.layout.released(index, end)
            for name in ({"axial": "N", "shear": "V", "moment": "M"}[action] for action in frees):
                close(along(solution, name, link.start, link.end)[-end], 0, scale_of(solution, name))
            tied = ["ux", "uy"] * (frees <= {"moment"}) + ["rz"] * ("moment" not in frees)
            for name in tied:
                wanted = solution.displacement(node, name)
                close(along(solution, name, link.start, link.end)[-end], wanted, scale_of(solution, name))


def test_reciprocity(seed):
    model, rng = Model(stable_structure(seed)), random.Random(seed)
    cases = [
        [
            PointForce(node, rng.uniform(1, 9), Direction.from_angle(rng.uniform(0, 360)))
            for node in model.structure.nodes
        ]
        for _ in range(2)
    ]

    def work(loads, other):
        moved = model.solve(other)
        return sum(
            load.force * share * moved.displacement(load.node, axis)
            for load in loads
            for axis, share in (("ux", load.direction.x), ("uy", load.direction.y))
        )

    close(work(*cases), work(*cases[::-1]), work(cases[0], cases[0]) + work(cases[1], cases[1]))


def test_rotation_changes_nothing(seed):
    structure, degrees = stable_structure(seed), random.Random(seed).uniform(0, 360)
    solution, turned = Model(structure).solve(), Model(rotated(structure, degrees)).solve()
    for member in structure.members:
        ends = member.start, member.end
        for name in ("N", "V", "M", "rz"):
            close(along(turned, name, *ends), along(solution, name, *ends), scale_of(solution, name))
        old, new = (along(each, "ux", *ends) + 1j * along(each, "uy", *ends) for each in (solution, turned))
        close(new, old * cmath.rect(1, np.radians(degrees)), solution.scales.displacement)


@pytest.mark.parametrize(("force", "length"), [(1e3, 1e3), (1e-3, 1 / 0.0254), (1e6, 1e-4)])
def test_units_change_nothing(seed, force, length):
    structure = stable_structure(seed)
    model, other = Model(structure), Model(in_other_units(structure, force, length))
    assert (other.degree, other.classification) == (model.degree, model.classification)
    solution, scaled = model.solve(), other.solve()
    factors = {"N": force, "V": force, "M": force * length, "ux": length, "uy": length, "rz": 1}
    for member in structure.members:
        for name, factor in factors.items():
            found, wanted = (along(each, name, member.start, member.end) for each in (scaled, solution))
            close(found / factor, wanted, scale_of(solution, name))


def test_writing_members_backwards_changes_nothing_and_reading_them_backwards_flips_M(seed):
    structure = stable_structure(seed)
    solution, backwards = Model(structure).solve(), Model(written_backwards(structure)).solve()
    for member in structure.members:
        for name in ("N", "V", "M", "ux", "uy", "rz"):
            wanted, scale = along(solution, name, member.start, member.end), scale_of(solution, name)
            close(along(backwards, name, member.start, member.end), wanted, scale)
            close(
                along(solution, name, member.end, member.start)[::-1],
                wanted * (-1 if name == "M" else 1),
                scale,
            )


def test_extremes_and_zeros_agree_with_dense_samples(seed):
    solution = Model(stable_structure(seed)).solve()
    for link in solution.layout.links:
        run = solution.layout.run(link.start, link.end)
        for name in ("V", "M", "uy"):
            function, scale = solution.function(name, run), scale_of(solution, name)
            values = function.sample(np.linspace(0, run.length, 4001))
            assert -1e-9 * scale <= function.maximum() - values.max() <= 1e-5 * scale
            assert -1e-9 * scale <= values.min() - function.minimum() <= 1e-5 * scale
            close(function.at(function.where_greatest().at), function.maximum(), scale)
            signs = np.sign(values[values != 0])
            assert len(function.zeros()) == (signs[1:] != signs[:-1]).sum()
            close([0, *(function.at(place.at) for place in function.zeros())], 0, scale)


def test_a_batch_gives_what_its_variants_give_alone(seed):
    structure = stable_structure(seed)

    def stretched(factor):
        nodes = {name: Point(x * factor, y * factor) for name, (x, y) in structure.nodes.items()}
        return Model(
            replace(structure, nodes=nodes, loads=(*structure.loads, PointForce("B", 7 * factor)))
        ).solve()

    factors = np.array([1, 1.3, 2.1])
    batch = stretched(factors)
    for index, alone in enumerate(map(stretched, factors)):
        for link in alone.layout.links:
            for name in ("N", "M", "uy"):
                together, single = (
                    s.function(name, s.layout.run(link.start, link.end)) for s in (batch, alone)
                )
                close(together.maximum()[index], single.maximum(), scale_of(alone, name))
                close(
                    together.at(together.length / 3)[index],
                    single.at(single.length / 3),
                    scale_of(alone, name),
                )


def test_extremes_are_those_of_the_function_whichever_way_a_member_is_walked(seed):
    structure = stable_structure(seed)
    solution = Model(structure).solve()
    for member in structure.members:
        for run in map(solution.layout.run, (member.start, member.end), (member.end, member.start)):
            for name in ("N", "V", "M", "uy"):
                found, function = solution.extremes(name, run), solution.function(name, run)
                wanted = function.minimum(), function.maximum()
                close((found.minimum(), found.maximum()), wanted, scale_of(solution, name))
