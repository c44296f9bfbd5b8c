"""Where the diagrams of two members would overlap, the members stand back from their joint."""

from collections import Counter
from dataclasses import replace
from itertools import combinations, pairwise

import numpy as np

from analysis.runs import Run
from analysis.scalars import Array
from problems.figures.diagrams.plotting import Plot
from problems.figures.drawing.geometry import Path
from problems.figures.scene import Scene

_STEP = 5  # pixels
_HARMLESS, _APART = 3.5, -2  # pixels of overlap: that is left alone, and that parting aims for


def cut_at_crossings(scene: Scene, line: Run) -> list[Run]:
    """A line in pieces between the steeper lines that cross it, so that each piece can stand back."""

    def steepness(run: Run) -> float:
        return abs(scene.trace(run).tangent(0).imag)

    steeper = [other for other in scene.lines if steepness(other) > steepness(line) + 1e-6]
    crossed = {node for other in steeper for node in other.nodes[1:-1]}
    inner = (index for index, node in enumerate(line.nodes[1:-1], 1) if node in crossed and not line.curved)
    cuts = [0, *inner, len(line.nodes) - 1]
    return [scene.layout.run(*line.nodes[start : end + 1]) for start, end in pairwise(cuts)]


def drawn_apart(whole: list[Plot]) -> list[Plot]:
    """The same plots, shortened as little as will part them. An arc keeps its shape."""
    plots = list(whole)
    gaps: Counter[tuple[int, int]] = Counter()
    for pair in combinations(range(len(plots)), 2):
        runs = {index: plots[index].curve.run for index in pair}
        joints = set.intersection(*(set(run.nodes) for run in runs.values()))
        ends = [
            (i, end) for i in pair for end in (0, -1) if runs[i].nodes[end] in joints and not runs[i].curved
        ]
        if not ends or not _overlap(plots[pair[0]], plots[pair[1]], _HARMLESS):
            continue
        while ends := [(i, end) for i, end in ends if gaps[i, end] + _STEP <= _room(whole[i].path, end)]:
            if not _overlap(plots[pair[0]], plots[pair[1]], _APART):
                break
            for i, end in ends:
                gaps[i, end] += _STEP
                plots[i] = replace(whole[i], path=_shortened(whole[i].path, gaps[i, 0], gaps[i, -1]))
    return plots


def _room(path: Path, end: int) -> float:
    """How many pixels an end may give up."""
    neighbour = path.points[-2 if end else 1]
    return min(0.28 * path.pixels, 0.6 * abs(neighbour - path.points[end]))


def _shortened(path: Path, start: float, end: float) -> Path:
    """The nodes between its ends stay where they are."""
    (first, *inner, last), along = path.points, path.tangent(0)
    return replace(path, points=(first + start * along, *inner, last - end * along))


def _overlap(a: Plot, b: Plot, depth: float) -> bool:
    for one, other in (a, b), (b, a):
        points = _inner_points(one, depth)
        if any(_inside(points, np.array(other.area(lobe))).any() for lobe in other.curve.lobes()):
            return True
    return False


def _inner_points(plot: Plot, depth: float) -> Array:
    """Points spread over its lobes, up to `depth` pixels from their edges."""
    path = plot.path
    xs = path.spaced(int(path.pixels / 3) + 2)
    xs = xs[1:-1] if depth > 0 else xs
    heights = np.interp(xs, plot.curve.xs, plot.curve.values) * plot.scale
    feet = np.interp(xs, path.distances, path.points)
    normals = np.array([plot.normal(x) for x in xs]) * np.sign(heights)
    rises = np.linspace(abs(depth), np.abs(heights) - depth, 5)
    return np.asarray((feet + normals * rises)[:, np.abs(heights) > max(2 * depth, 1)].ravel())


def _inside(points: Array, corners: Array) -> Array:
    """Which points a polygon winds round."""
    rays = corners - points[:, None]
    return np.asarray(np.abs(np.angle(np.roll(rays, -1, axis=1) * rays.conj()).sum(axis=1)) > np.pi)
