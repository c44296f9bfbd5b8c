"""The dimensions leave a structure no freedom but to move as a whole."""

import numpy as np
import pytest

from analysis.paths import Parabolic
from problems.catalogue import catalogue
from problems.figures.dimensions.plan import Plan
from problems.figures.drawing.geometry import is_oblique
from problems.figures.scene import Scene
from problems.figures.sections import cuts
from tests.problems.figures.drawn import CASES, case, hard_variants


def freedoms(variant):
    """How many small motions of the nodes and cuts change no dimension and take none off its member."""
    scene = Scene(variant)
    plan = Plan(scene)
    places = [*scene.points.values(), *(cut.point for cut in cuts(scene))]
    on_arcs = [cut.point for cut in cuts(scene) if cut.place is None]  # each has its own label
    arcs = [run for run in scene.lines if run.curved]
    # An arc has three numbers of its own, kept as two points. The second half of the second is idle.
    places = [*(p for p in places if p not in on_arcs), *((run, half) for run in arcs for half in (0, 1))]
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
        for span in [*axis.spans, *axis.marks]:
            hold(direction, (span.end.points[0], 1), (span.start.points[0], -1))
    for start, end, _ in plan.aligned:
        hold(end - start, (end, 1), (start, -1))
    for run in arcs:
        hold(1j, ((run, 1), 1))
        circle = next((circle for circle in plan.circles if circle.run == run), None)
        for node, distance in zip(run.nodes, run.distances, strict=True):
            point, along = scene.points[node], scene.trace(run).tangent(float(distance))
            hold(1j * along, (point, 1))
            x = point.real / 100
            curve = [1, x, x * x] if isinstance(run.paths[0], Parabolic) else [-along.imag, along.real, 1]
            weight = along.real if isinstance(run.paths[0], Parabolic) else 1
            rows[-1][2 * places.index((run, 0)) :][:3] -= weight * np.array(curve)
            if circle and circle.has_centre and (node in circle.angles or not is_oblique(along)):
                hold(along, (point, 1), ((run, 0), -1))
        if circle:
            hold(1 + 0j, ((run, 1), 1))
    for run in (run for run in scene.lines if not run.curved):
        start, *inner, end = (scene.points[node] for node in run.nodes)
        for point in inner:
            hold_in_line(start, point, end)
        if run in [slope.run for slope in plan.slopes]:
            hold(1j * (end - start), (end, 1), (start, -1))
    for cut in (cut for cut in cuts(scene) if cut.place):
        hold_in_line(scene.points[cut.run[0]], cut.point, scene.points[cut.run[-1]])
    for node in (node for run in arcs for node in run.nodes if scene.is_idle(node)):
        hold(
            next(iter(scene.arms[node].values())),
            (scene.points[node], 1),
            (scene.points[arcs[0].nodes[0]], -1),
        )
    return 2 * len(places) - np.linalg.matrix_rank(np.array(rows), tol=1e-8)


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.yaml")))
def test_dimensions_fix_every_node(name):
    assert freedoms(case(name)) == 2


@pytest.mark.parametrize("slug", catalogue())
def test_dimensions_fix_every_node_in_the_library(slug):
    assert {freedoms(variant) for variant in hard_variants(slug)} == {2}
