"""A free body on the page, at a size that suits a column beside the working."""

from dataclasses import replace

from analysis.caching import cached_property
from analysis.scalars import Scalar, has_symbols
from analysis.structure import DistributedLoad, Linear, Point
from problems.figures.bodies.drawing import BodyDrawing
from problems.figures.bodies.general import General
from problems.figures.drawing.canvas import Canvas
from problems.figures.drawing.geometry import TINY, Box, Path, is_oblique
from problems.figures.drawing.text import Text, amount
from problems.figures.loads.clipping import Stub
from problems.figures.piece import PieceScene
from problems.figures.scaling import spread_out, true_places
from problems.notation import GIVEN, RESULT, show
from problems.variant import Variant

# In pixels. With its forces and dimensions a figure is then about 420 wide.
_WIDTH = {"beam": 290, "truss": 290, "frame": 240}
_HEIGHT, _TALLEST, _SMALLEST, _HALF_WIDTH = 180, 340, 150, 205
_ROOMY_BAR = 95
_STUB, _JOINT_STUB, _OVER_A_CUT = 30, 56, 36
_PAST_A_CROSSING = 0.62
_ENLARGED = 1.3  # how much bigger than in the whole structure a part may be, unless it is very small
_LEAST_SHRUNK = 0.5  # a centre is left out that would make the body smaller than this


class BodyScene(PieceScene):
    """`centre` is the moment centre on the page, if there is one and it is near enough to show."""

    def __init__(self, variant: Variant, body: BodyDrawing) -> None:
        self.body, places = body, true_places(variant.layout)
        survey = PieceScene(variant, body.nodes, body.links, body.stubs, places)
        self.is_joint = not body.links and all(map(survey.is_token, body.stubs))
        self.is_section = variant.structure.kind == "truss" and not self.is_joint
        self.centre_place = _place_of(variant, body)
        scale, centre = self._fit(survey)
        points = {node: place * scale for node, place in places.items()}
        points = spread_out(variant.layout, points) if centre is None else points
        origin = points[survey.shown[0]]  # far from it, coordinates would be written too coarsely
        points = {node: point - origin for node, point in points.items()}
        shortest = _JOINT_STUB if self.is_joint else _STUB
        super().__init__(variant, body.nodes, body.links, body.stubs, points, shortest)
        if any(path.curved or is_oblique(path.tangent(0)) for path in self.stubs.values()):
            self.headroom = _OVER_A_CUT
        self.centre = None if centre is None else centre * scale - origin
        beyond = [points[stub.nodes(self.layout)[1]] for stub in body.stubs if self.is_section]
        box = Box.around([*self.outline, *beyond, *([] if self.centre is None else [self.centre])])
        self.canvas = Canvas(box.centre.real, _HALF_WIDTH)

    @cached_property
    def general(self) -> General | None:
        """The cut at a general x, if there is one."""
        body = self.body
        return General(self, body.measured, body.stubs[0]) if body.measured and body.stubs else None

    def point_of(self, at: str | Stub) -> complex:
        return self.points[at] if isinstance(at, str) else self.stubs[at].points[-1]

    def written(self, value: Scalar, unit: str) -> Text:
        """What does not come out even was worked out, and is rounded as in the working."""
        even = has_symbols(value) or show(value) == show(value, figures=GIVEN + 3)
        return amount(value, unit, GIVEN if even else RESULT)

    def intensity(self, load: DistributedLoad, end: int, value: Scalar) -> Text:
        assert isinstance(load.intensity, Linear)
        varies = abs(float(load.intensity.end - load.intensity.start)) > TINY * abs(float(value))
        if (
            varies
            and self.general
            and self.held.stubs_of(self.layout.run(*load.run))[end] == self.general.stub
        ):
            return self.general.intensity(load, end)
        return super().intensity(load, end, value)

    def _stub_path(self, stub: Stub, shortest: float) -> Path:
        """Cut diagonals that cross are drawn past the crossing, where their arrows would otherwise meet."""
        middles = [
            self.link_paths[each.link].at(self.link_paths[each.link].length / 2)
            for each in (stub, *self.body.stubs)
        ]
        crosses = self.is_section and sum(abs(middle - middles[0]) < _STUB for middle in middles[1:]) > 1
        return super()._stub_path(replace(stub, share=_PAST_A_CROSSING) if crosses else stub, shortest)

    def _fit(self, survey: PieceScene) -> tuple[float, complex | None]:
        """The pixels for a unit of length, and the true place of the centre if that is to be shown."""
        layout, places = survey.layout, survey.places
        if self.is_joint:
            return _JOINT_STUB / float(layout.size), None
        far = [places[stub.nodes(layout)[1]] for stub in self.body.stubs if self.is_section]
        cuts = (
            point for stub, path in survey.stubs.items() if not survey.is_token(stub) for point in path.points
        )
        lines = (point for link in self.body.links for point in survey.link_paths[link].points)
        outline = [*lines, *cuts, *far, *(places[node] for node in survey.shown)]
        box = Box.around(outline)
        whole = _scale(survey, [point for path in survey.link_paths for point in path.points])
        most = max(_ENLARGED * whole, _SMALLEST / max(box.width, box.height))
        scale = min(_scale(survey, outline), max(most, _roomy(survey)))
        if self.centre_place is None:
            return scale, None
        centre = complex(*map(float, self.centre_place))
        shrunk = min(scale, 1.1 * _scale(survey, [*outline, centre]))
        return (shrunk, centre) if shrunk > _LEAST_SHRUNK * scale else (scale, None)


def _place_of(variant: Variant, body: BodyDrawing) -> Point | None:
    if body.centre is None or body.centre.at in list(body.nodes):
        return None
    at = body.centre.at
    return variant.structure.nodes[at] if isinstance(at, str) else Point(*at)


def _roomy(survey: PieceScene) -> float:
    """The scale at which the shortest bar that is cut has room for its force."""
    links = [survey.link_paths[stub.link] for stub in survey.stubs if survey.is_bar(stub.link)]
    return max((1.3 * _ROOMY_BAR / link.length for link in links), default=0)


def _scale(survey: PieceScene, outline: list[complex]) -> float:
    box, size = Box.around(outline), float(survey.layout.size)
    width, height = max(box.width, TINY * size), max(box.height, TINY * size)
    roomy = max(0.7 * _ROOMY_BAR / min(path.length for path in survey.link_paths), _roomy(survey))
    return min(_WIDTH[survey.structure.kind] / width, max(_HEIGHT / height, roomy), _TALLEST / height)
