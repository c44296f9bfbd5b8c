"""A structure in a moved position, exaggerated, over the place that it came from."""

import numpy as np

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import Array, Scalar
from analysis.solver import Solution
from analysis.solver.solution import FunctionName
from problems.figures.diagrams.curves import in_floats, sampled
from problems.figures.diagrams.grounding import draw_supports
from problems.figures.drawing.sketch import MEDIUM, Sketch
from problems.figures.members import draw_joints, draw_names
from problems.figures.scene import Scene

_REACH = {"beam": 38, "frame": 26, "truss": 22}  # pixels, for the point that moves most
_SPRING_TRAVEL = 20


class Motion:
    """Of a `solution` in floats. `moves` has each node's true movement, and `scale` makes it pixels."""

    def __init__(self, scene: Scene, solution: Solution) -> None:
        self.scene, self.solution = scene, solution
        self.runs = [solution.layout.run_along(link) for link in range(len(scene.layout.links))]
        self.samples = [self._sampled(run) for run in self.runs]
        self.moves = {
            node: complex(solution.displacement(node, "ux"), solution.displacement(node, "uy"))
            for node in scene.points
        }
        self.largest = max(float(np.abs(moves).max()) for _, moves in self.samples)
        sprung = [abs(self.moves[support.node]) for support in scene.structure.supports if support.springs]
        reach = max(self.largest / _REACH[scene.structure.kind], max(sprung, default=0) / _SPRING_TRAVEL)
        self.scale = 1 / reach if reach else 0

    def value(self, name: FunctionName, run: Run, x: Scalar, side: Side) -> float:
        return float(self.solution.function(name, in_floats(run)).at(float(x), side))

    def at(self, run: Run, x: Scalar, side: Side) -> complex:
        """Where a place goes, on the page. For use before `draw`."""
        move = complex(self.value("ux", run, x, side), self.value("uy", run, x, side))
        return self.scene.trace(run).at(float(x)) + self.scale * move

    def draw(self) -> None:
        """This moves the scene's nodes, so that joints and names go with them."""
        scene = self.scene
        for run, path in zip(self.runs, scene.link_paths, strict=True):
            before = Sketch("dimension", {"unmoved": run.name})
            before.line(path.points, MEDIUM * 0.8, dashed=True)
            scene.canvas.add(before)
        draw_supports(scene, {node: self.scale * move for node, move in self.moves.items()})
        for run, path, (xs, moves) in zip(self.runs, scene.link_paths, self.samples, strict=True):
            after = Sketch("positive", {"moved": run.name})
            points = np.interp(xs, path.distances, path.points) + self.scale * moves
            after.line(points.tolist(), 1.8 if scene.is_bar(run.steps[0][0]) else 2.6)
            scene.canvas.add(after)
        scene.points = {node: point + self.scale * self.moves[node] for node, point in scene.points.items()}
        draw_joints(scene)
        draw_names(scene)

    def _sampled(self, run: Run) -> tuple[Array, Array]:
        (xs, ux), (_, uy) = (
            sampled(self.solution.function(name, run), 0, run.length) for name in ("ux", "uy")
        )
        return xs, ux + 1j * uy


def way_words(move: complex) -> str:
    """The nearest of eight directions."""
    ways = ("right", "up and right", "up", "up and left", "left", "down and left", "down", "down and right")
    return ways[round(float(np.angle(move)) / (np.pi / 4)) % 8]
