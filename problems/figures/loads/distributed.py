"""Distributed loads: a band of arrows under an outline, stacked where loads overlap."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from analysis.structure import Direction, DistributedLoad, Formula
from problems.figures.drawing.geometry import TINY, UP, Path, dot, is_oblique, unit
from problems.figures.drawing.labels import Label, around, beside
from problems.figures.drawing.sketch import MEDIUM, THIN, Sketch
from problems.figures.drawing.text import Text
from problems.figures.inclination import acute, mark_angle, mark_slope, slope_of
from problems.figures.loads.intensity import Profile
from problems.figures.scene import Scene

_HEIGHT, _VARYING_HEIGHT, _LEAST_HEIGHT = 27, 40, 17
_SPACING = 19
_CONTACT = 2.5  # from the middle of a member to the tip of an arrow
_AXIAL = 0.3  # a load less square to its member than this is drawn as arrows beside it
_STACK_GAP = 24  # leaves room for the label of the load beneath


@dataclass(frozen=True)
class Band:
    """A load's place beside its path: `lift` off it, on the side its arrows come from unless it `pulls`."""

    profile: Profile
    scale: float
    lift: float
    pulls: bool

    @property
    def axial(self) -> bool:
        return self.profile.squareness < _AXIAL and not self.profile.load.projected

    @property
    def on_plan(self) -> bool:
        return self.profile.load.projected and bool(self.profile.measure)

    def outward(self, x: float) -> complex:
        if self.axial:
            normal = 1j * self.profile.path.tangent(x)
            return normal if (dot(normal, UP - 0.01) > 0) != self.pulls else -normal
        return self.profile.way(x) * (1 if self.pulls else -1)

    def foot(self, x: float) -> complex:
        point, out = self.profile.path.at(x), self.outward(x)
        if self.on_plan:
            point += out * (
                self.profile.scene.headroom
                + max(dot(other - point, out) for other in self.profile.path.points)
            )
        return point + out * (self.lift + (9 if self.axial else _CONTACT))

    def crest(self, x: float) -> complex:
        return self.foot(x) + self.outward(x) * self.profile.value(x) * (0 if self.axial else self.scale)


def draw_distributed(scene: Scene, loads: dict[int, DistributedLoad]) -> None:
    profiles = {index: Profile(scene, load) for index, load in loads.items()}
    greatest = max((profile.peak for profile in profiles.values()), default=1)
    height = _HEIGHT if all(profile.uniform for profile in profiles.values()) else _VARYING_HEIGHT
    bands: list[Band] = []
    labelled: list[Label] = []
    for index, profile in sorted(profiles.items(), key=lambda item: _stacking_order(item[1])):
        scale = max(height / greatest, _LEAST_HEIGHT / profile.peak)
        bands.append(_stacked(Band(profile, scale, 0, _must_pull(scene, profile)), bands))
        sketch = Sketch("load", {"load": str(index), "kind": "distributed"})
        sketch.porous = not bands[-1].axial
        (_draw_chain if bands[-1].axial else _draw_band)(scene, sketch, bands[-1])
        for label in _labels(bands[-1]):
            if not any(label.lines == old.lines and abs(label.anchor - old.anchor) < 1 for old in labelled):
                sketch.labels.append(label)
                labelled.append(label)
        _mark_direction(sketch, bands[-1])
        scene.canvas.add(sketch)


def _stacking_order(profile: Profile) -> tuple[bool, bool, float]:
    return profile.load.projected and bool(profile.measure), not profile.uniform, -profile.path.length


def _must_pull(scene: Scene, profile: Profile) -> bool:
    """Whether its arrows would come from among the supports or, unless it is a weight, from inside."""
    middle = profile.path.length / 2
    point, out = profile.path.at(middle), Band(profile, 1, 0, False).outward(middle)
    if out.imag < 0.99 and scene.is_inside(point + 9 * out) and not scene.is_inside(point - 9 * out):
        return True
    facing = [dot(out, ground) for node in profile.run.nodes for ground in scene.grounds[node]]
    return max(facing, default=0) > 0.8 and min(facing) > -0.8 and profile.squareness > 0.8


def _stacked(band: Band, others: list[Band]) -> Band:
    """The band, lifted clear of the others on the same side of the same links."""
    profile, lift = band.profile, 0.0
    links = {link for link, _ in profile.run.steps}
    for other in others:
        if links.isdisjoint(link for link, _ in other.profile.run.steps):
            continue
        for point in (other.crest(x) for x in other.profile.distances):
            x = min(profile.distances, key=lambda x: abs(dot(point - band.foot(x), 1j * band.outward(x))))
            offset = (point - band.foot(x)) / band.outward(x)
            if abs(offset.imag) < 6 and dot(band.outward(x), other.outward(0)) > 0.1:
                lift = max(lift, offset.real + _STACK_GAP)
    if lift or band.on_plan:
        lift -= min(profile.values.min(), 0) * band.scale
    return Band(profile, band.scale, lift, band.pulls)


def _draw_band(scene: Scene, sketch: Sketch, band: Band) -> None:
    profile, path = band.profile, band.profile.path
    curved = isinstance(profile.load.intensity, Formula)
    outline = profile.distances if curved else path.distances
    feet, crests = [band.foot(x) for x in path.distances], [band.crest(x) for x in outline]
    sketch.line([feet[0], *crests, feet[-1]], MEDIUM)
    scene.load_areas.append([*crests, *reversed(feet)])
    if band.lift or band.on_plan:
        sketch.line(feet, THIN)
    if band.on_plan:
        for point, foot in (path.points[0], feet[0]), (path.points[-1], feet[-1]):
            sketch.line([point, foot], THIN * 0.7, dashed=True)
    kept_clear = [] if band.on_plan else _under_other_loads(scene)
    stops = _arrow_places(band)
    for x in stops[::2]:
        foot, crest = band.foot(x), band.crest(x)
        crowded = 0 < x < path.length and any(abs(path.at(x) - point) < 7 for point in kept_clear)
        if abs(crest - foot) > 6 and not crowded:
            sketch.arrow([foot, crest] if band.pulls else [crest, foot], 0.9)
    for x in stops[1::2]:
        sketch.reserve([band.foot(x), band.crest(x)])


def _under_other_loads(scene: Scene) -> list[complex]:
    return [
        scene.points[load.node] for load in scene.structure.loads if not isinstance(load, DistributedLoad)
    ]


def _arrow_places(band: Band) -> list[float]:
    """The distances of the arrows and of the gaps between them, evenly spaced along the band's foot."""
    distances = band.profile.path.distances
    feet = Path(tuple(map(band.foot, distances)), distances)
    return feet.spaced(2 * max(2, round(feet.pixels / _SPACING)))


def _draw_chain(scene: Scene, sketch: Sketch, band: Band) -> None:
    """Arrows nose to tail beside the member, each as long as the load is strong."""
    profile = band.profile
    for a, b in pairwise(profile.path.spaced(max(2, round(profile.path.pixels / 28)))):
        x = (a + b) / 2
        share = profile.value(x) / profile.peak
        half = profile.way(x) * (4 * (1 if share > 0 else -1) + 7 * share)
        sketch.arrow([band.foot(x) - half, band.foot(x) + half], 1.1)


def _labels(band: Band) -> Iterator[Label]:
    profile = band.profile
    if isinstance(profile.load.intensity, Formula):
        yield _along(band, profile.formula())
    elif profile.uniform:
        yield _along(band, profile.ordinate(0))
    else:
        for end, x in enumerate((0, profile.path.length)):
            value = profile.value(x)
            if abs(value) > TINY * profile.peak or band.axial:
                side = band.outward(x) * (1 if value > 0 or band.axial else -1)
                yield around(profile.ordinate(end), band.crest(x), side, gap=4, insist=2)


def _along(band: Band, lines: tuple[Text, ...]) -> Label:
    profile = band.profile
    middle = profile.path.length / 2
    taken, wanted = _under_other_loads(profile.scene), lines[0].width / 2 + 18
    spots = []
    for x in sorted(profile.distances[::2], key=lambda x: abs(x - middle)):
        out = band.outward(x)
        if not (band.on_plan or band.axial):
            normal = 1j * profile.path.tangent(x)
            out = unit(normal * dot(normal, out))
        top = band.crest(x) if profile.value(x) >= 0 else band.foot(x)
        room = min((abs(profile.path.at(x) - point) for point in taken), default=wanted)
        spots.append((top, out, 3 * abs(x / middle - 1) + 3 * (room < wanted)))
    return beside(lines, spots, gap=7 if band.axial else 4)


def _mark_direction(sketch: Sketch, band: Band) -> None:
    """An oblique load shows its direction on a line that continues one of its arrows."""
    direction, profile = band.profile.load.direction, band.profile
    if not isinstance(direction, Direction) or not is_oblique(profile.way(0)):
        return
    x = max(profile.distances[::-1] if band.outward(0).real > 0 else profile.distances, key=profile.value)
    start, out = band.crest(x), profile.way(x) * (1 if band.pulls else -1)
    sketch.line([start, start + 40 * out], THIN)
    if direction.angle is None:
        mark_slope(sketch, start + 24 * out, out, slope_of(direction), above=out.imag < 0)
    else:
        mark_angle(sketch, start, out, acute(direction.angle))
