"""The unit load of an influence line, standing at a general x on a free body."""

from functools import partial

from analysis.structure import PointForce
from problems.figures.bodies.general import linear
from problems.figures.bodies.scene import BodyScene
from problems.figures.dimensions.axis import Axis, Station
from problems.figures.dimensions.plan import Aligned
from problems.figures.dimensions.sloping import draw_aligned
from problems.figures.drawing.geometry import TINY, UP
from problems.figures.drawing.labels import around
from problems.figures.drawing.sketch import Sketch
from problems.figures.drawing.text import Text, maths
from problems.figures.loads.forces import FORCE_WIDTH, force_options
from problems.figures.scene import magnitude

_GAP, _LENGTH = 2.5, 44


class UnitLoad:
    """x runs along its deck from the first node, and is horizontal on an arc."""

    def __init__(self, scene: BodyScene, deck: tuple[str, ...], distance: float) -> None:
        self._scene, self._run, self._distance = scene, scene.layout.run(*deck), distance
        path = scene.trace(self._run)
        self._point = path.at(distance)
        self._level = self._run.curved or abs(path.tangent(0).imag) < TINY
        held = [node for node in self._run.nodes if node in scene.arms] or self._run.nodes[:1]
        self.origin = deck[0]
        self._datum = self.origin if self.origin in held else held[-1]

    @property
    def is_measured(self) -> bool:
        """Not where it stands on the node that it would be measured from."""
        return not self._scene.is_joint and abs(self._point - self._scene.points[self._datum]) > 1

    def draw(self) -> None:
        scene, blank = self._scene, partial(Sketch, "load", {"unit-load": self._run.name})
        if node := next((node for node in scene.arms if abs(scene.points[node] - self._point) < 1), None):
            options = force_options(scene, PointForce(node, 1), [maths("1")], blank, shared=True)
            scene.canvas.add_clearest(options, touching=self._point)
        else:
            top, sketch = self._point + _LENGTH * UP, blank()
            sketch.arrow([top, self._point + _GAP * UP], FORCE_WIDTH)
            sketch.labels.append(around(maths("1"), top, UP, gap=4))
            scene.canvas.add(sketch)
        if self.is_measured and not self._level:
            draw_aligned(self._scene, Aligned(self._scene.points[self._datum], self._point, self._offset()))

    def measure(self, across: Axis) -> None:
        """From the deck's first node, or if that is cut away, from the last that is not."""
        if self.is_measured and self._level:
            scene = self._scene
            x = scene.places[self.origin].real + self._run.trace(self._distance)[0].real
            start = across.station(scene.structure.nodes[self._datum].x)
            start.points.append(scene.points[self._datum])
            across.letter(start, Station(x, [self._point]), self._offset())

    def _offset(self) -> Text:
        nodes, along = self._scene.structure.nodes, self._run.distance_to(self._datum)
        x = magnitude(nodes[self._datum].x - nodes[self.origin].x) if self._run.curved else along
        way = 1 if float(along) < self._distance else -1
        return maths(linear(-way * x, way))
