"""A cut at a general distance x, and what is written in terms of x."""

import re
from dataclasses import dataclass

from analysis.caching import cached_property
from analysis.scalars import SAME_PLACE, Scalar, has_symbols
from analysis.structure import DistributedLoad, Linear
from problems.figures.drawing.geometry import dot, unit
from problems.figures.drawing.text import Text, maths
from problems.figures.loads.clipping import Stub
from problems.figures.piece import PieceScene
from problems.figures.scene import magnitude, sign
from problems.notation import RESULT, show
from problems.units import Kind


@dataclass(frozen=True)
class General:
    """x runs from `origin` along a straight line of members to the stub's cut, or across under an arc."""

    scene: PieceScene
    origin: str
    stub: Stub

    @property
    def on_arc(self) -> bool:
        return self.scene.layout.links[self.stub.link].path.curved

    @cached_property
    def way(self) -> complex:
        """In which x grows."""
        near, far = (self.scene.places[node] for node in self.stub.nodes(self.scene.layout))
        offset = (near + far) / 2 - self.scene.places[self.origin]
        return unit(complex(offset.real) if self.on_arc else offset)

    @property
    def leads(self) -> bool:
        """Whether the body lies before the cut."""
        points = self.scene.stubs[self.stub].points
        return dot(points[-1] - points[0], self.way) > 0

    def x_of(self, node: str) -> Scalar:
        if node == self.origin:
            return 0
        chord = self.scene.layout.chord(self.origin, node)
        return magnitude(chord.dx) if self.on_arc else chord.length

    def datum(self) -> str:
        """The body's node from which the cut is dimensioned: the origin, or else the furthest in line."""
        scene, slack = self.scene, SAME_PLACE * float(self.scene.layout.size)
        offsets = {node: (scene.places[node] - scene.places[self.origin]) / self.way for node in scene.shown}
        in_line = [
            node for node, at in offsets.items() if (self.on_arc or abs(at.imag) < slack) and at.real > -slack
        ]
        return (min if self.leads else max)(in_line, key=lambda node: offsets[node].real)

    def distance(self) -> Text:
        """From the datum to the cut."""
        way = 1 if self.leads else -1
        return maths(linear(-way * self.x_of(self.datum()), way))

    def intensity(self, load: DistributedLoad, end: int) -> Text:
        """The size of a linear load at the cut, which is its start (0) or its end (1)."""
        assert isinstance(load.intensity, Linear)
        layout, ends = self.scene.layout, (load.intensity.start, load.intensity.end)
        base, node = self.x_of(load.run[end - 1]), self.stub.nodes(layout)[0]
        cut = self.x_of(node) + self.stub.reach(layout) * (1 if self.leads else -1)
        slope = sign(ends[end]) * (ends[end] - ends[1 - end]) / (cut - base)
        constant = sign(ends[end]) * ends[1 - end] - slope * base
        if abs(float(constant)) < SAME_PLACE * abs(float(ends[end])):
            constant = 0
        text = linear(constant, slope)
        if has_symbols(slope):
            return maths(text)
        return maths(f"({text})" if " " in text else text) + f"\xa0{self.scene.unit(Kind.FORCE_PER_LENGTH)}"


def linear(constant: Scalar, slope: Scalar) -> str:
    """Such as x − 2, 8 − 1.5x or qx/L: a term that is added comes first."""
    factor = show(magnitude(slope), figures=RESULT)
    if " " in factor or "(" in factor.partition("/")[0]:
        factor = f"({factor})x"
    else:
        factor = re.sub(r"^1(?=x)", "", re.sub(r"(?=/)|$", "x", factor, count=1))
    if not float(constant):
        return factor
    size = show(magnitude(constant), figures=RESULT)
    if float(constant) < 0:
        return f"{factor} − ({size})" if re.match(r"[^(]* [+−] ", size) else f"{factor} − {size}"
    return f"{size} {'+' if float(slope) > 0 else '−'} {factor}"
