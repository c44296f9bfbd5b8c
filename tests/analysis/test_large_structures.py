"""Structures that are large enough to be condensed, held to the stiffness method in 80 digits."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from analysis import arithmetic, bordered
from analysis.errors import MechanismError
from analysis.solver import Model
from analysis.structure import AXES, Member, Point, PointForce, RunStiffness, Stiffness, Structure, Support
from tests.analysis import direct_stiffness
from tests.analysis.random_structures import stable_structure


def frame(bay=6.0, EA=2e6, support="fixed"):
    """Four bays by four storeys."""
    floors = [[f"N{level}{line}" for line in range(5)] for level in range(5)]
    columns = [pair for below, above in pairwise(floors) for pair in zip(below, above, strict=True)]
    girders = [pair for floor in floors[1:] for pair in pairwise(floor)]
    return Structure(
        "frame",
        {name: Point(bay * i, 3.5 * j) for j, floor in enumerate(floors) for i, name in enumerate(floor)},
        tuple(Member(*pair) for pair in columns + girders),
        supports=tuple(Support(name, support) for name in floors[0]),
        loads=(PointForce("N40", 10, AXES["right"]), PointForce("N21", 70), PointForce("N33", 40)),
        EI=Stiffness(5e4),
        EA=Stiffness(EA),
    )


def agrees(structure):
    solution = Model(structure).solve()
    moves, reactions = direct_stiffness.solve(structure)
    scales = solution.scales
    for node, wanted in reactions.items():
        slack = 1e-9 * np.array([scales.force, scales.force, scales.moment])
        assert (np.abs(np.subtract(solution.reaction(node), wanted)) <= slack + 1e-18).all()
    for node, wanted in moves.items():
        found = [solution.displacement(node, axis) for axis in ("ux", "uy")]
        assert np.abs(np.subtract(found, wanted[:2])).max() <= 1e-9 * scales.displacement + 1e-18


@pytest.mark.parametrize(
    "structure",
    [frame(), frame(EA=None), replace(frame(), EI=Stiffness(5e4, (RunStiffness(("N20", "N21"), 5e14),)))],
    ids=["stretching", "not stretching", "one rigid girder"],
)
def test_a_frame(structure):
    assert Model(structure).mesh.unknown_count >= bordered.CONDENSE_FROM
    agrees(structure)


@pytest.mark.parametrize("seed", range(40))
def test_condensing_any_structure(seed, monkeypatch):
    monkeypatch.setattr(arithmetic, "CONDENSE_FROM", 0)
    agrees(stable_structure(seed))


def test_a_batch_gives_what_each_variant_does_alone():
    bays = np.array([4.0, 6.0, 7.5])
    together = np.transpose(Model(frame(bays)).solve().reaction("N00"))
    assert together == pytest.approx(np.array([Model(frame(b)).solve().reaction("N00") for b in bays]), 1e-9)


def test_a_large_mechanism_is_refused():
    with pytest.raises(MechanismError, match="slide horizontally"):
        Model(frame(support="roller")).solve()


def test_if_refinement_does_not_converge_the_whole_is_factorised(monkeypatch):
    monkeypatch.setattr(bordered.Condensed, "_nearly_solve", lambda self, *right: np.concatenate(right))
    agrees(frame())
