"""The dimensions leave a structure no freedom but to move as a whole."""

import numpy as np
import pytest

from problems.catalogue import catalogue
from problems.figures.dimensions.plan import Plan
from problems.figures.scene import Scene
from problems.figures.sections import cuts
from tests.problems.figures.drawn import CASES, case


def freedoms(variant):
    """How many small motions of the nodes and cuts change no dimension and bend no straight member."""
    scene = Scene(variant)
    plan = Plan(scene)
    places = [*scene.points.values(), *(cut.point for cut in cuts(scene))]
    rows = []

    def hold(direction, *weighted):
        row = np.zeros((len(places), 2))
        for point, weight in weighted:
            row[places.index(point)] += weight * np.array([direction.real, direction.imag]) / abs(direction)
        rows.append(row.ravel())

    def hold_in_line(a, point, b):
        share = abs(point - a) / abs(b - a)
        hold(1j * (b - a), (point, 1), (a, share - 1), (b, -share))

    for axis, direction in zip(plan.axes, (1 + 0j, 1j), strict=True):
        for station in axis.stations:
            for point in station.points:
                hold(direction, (point, 1), (station.points[0], -1))
        for span in axis.spans:
            hold(direction, (span.end.points[0], 1), (span.start.points[0], -1))
    for start, end, _ in plan.aligned:
        hold(end - start, (end, 1), (start, -1))
    for run in scene.lines:
        start, *inner, end = (scene.points[node] for node in run.nodes)
        for point in inner:
            hold_in_line(start, point, end)
        if run in [slope.run for slope in plan.slopes]:
            hold(1j * (end - start), (end, 1), (start, -1))
    for cut in cuts(scene):
        hold_in_line(scene.points[cut.run[0]], cut.point, scene.points[cut.run[-1]])
    return 2 * len(places) - np.linalg.matrix_rank(np.array(rows), tol=1e-8)


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.yaml")))
def test_dimensions_fix_every_node(name):
    assert freedoms(case(name)) == 2


@pytest.mark.parametrize("seed", [None, 1, 2])
def test_dimensions_fix_every_node_in_the_library(seed):
    assert [slug for slug, problem in catalogue().items() if freedoms(problem.variant(seed)) != 2] == []
