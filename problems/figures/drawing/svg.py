"""A canvas as SVG, with no styles and no ids, so that any number of figures can share a strict page."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from html import escape

from problems.figures.drawing.canvas import Canvas, Placed
from problems.figures.drawing.decimals import title_with_commas, with_commas
from problems.figures.drawing.geometry import Box
from problems.figures.drawing.sketch import Shape, Sketch
from problems.figures.drawing.text import FONTS, SCRIPT_SIZE, Text

# For a figure on its own. On the site, figures.css replaces them through the classes.
_COLOURS = {
    "load": "#b3261e",
    "reaction": "#0b62a8",
    "dimension": "#525c69",
    "positive": "#1d5fb4",
    "negative": "#b4500f",
}
_FILLS = {
    "none": {"fill": "none"},
    "ink": {},
    "paper": {"fill": "#fff", "class": "fb-paper"},
    "tint": {"fill-opacity": "0.14"},
}
_MARGIN = 7
_BASELINE = 0.3375  # below the middle of a line of type, as a share of its size
_CONTENT = re.compile("(?<=>)(?<!<title>)[^<]+")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Figure:
    """`svg` is safe to put in a page or to save. It holds the other two, which are plain text."""

    svg: str
    title: str
    description: str

    def with_decimal_mark(self, mark: str) -> "Figure":
        """With a decimal comma in its labels and words if `mark` is ",", and otherwise as it is."""
        if mark != ",":
            return self
        title = title_with_commas(self.title)
        svg = _CONTENT.sub(lambda content: with_commas(content[0]), self.svg)
        svg = svg.replace(f"<title>{_escaped(self.title)}<", f"<title>{_escaped(title)}<")
        return Figure(svg, title, with_commas(self.description))


def render(canvas: Canvas, title: str, description: str, box: Box | None = None) -> Figure:
    """The figure of a settled canvas, cropped to `box` or else to what is on it."""
    box = (box or canvas.bounds()).grown(_MARGIN)
    x, y, width, height = round(box.left), round(-box.top), math.ceil(box.width), math.ceil(box.height)
    size = {"width": width, "height": height}
    body = [
        _element("title", {}, _escaped(title)),
        _element("desc", {}, _escaped(description)),
        _element("rect", {"class": "fb-backdrop", "x": x, "y": y, **size, "fill": "#fff"}),
        *(_group(sketch, canvas) for sketch in canvas.sketches if sketch.shapes or sketch.labels),
    ]
    root = {
        "xmlns": "http://www.w3.org/2000/svg",
        "class": "fb-figure",
        "role": "img",
        "viewBox": f"{x} {y} {width} {height}",
        **size,
        "fill": "currentColor",
        "stroke-linejoin": "round",
        "font-family": FONTS,
        "text-anchor": "middle",
        "text-rendering": "geometricPrecision",
    }
    return Figure(_element("svg", root, "\n".join(body)), title, description)


def _group(sketch: Sketch, canvas: Canvas) -> str:
    attributes = {"class": f"fb-{sketch.role}"} | {f"data-{k}": v for k, v in sketch.data.items()}
    if sketch.role in _COLOURS:
        attributes["color"] = _COLOURS[sketch.role]
    shapes = [_shape(shape) for shape in sketch.shapes if shape.width or shape.fill != "none"]
    labels = [line for placed in canvas.placed if placed.sketch is sketch for line in _label(placed)]
    return _element("g", attributes, "".join(shapes + labels))


def _shape(shape: Shape) -> str:
    paint: dict[str, object] = dict(_FILLS[shape.fill])
    if shape.width:
        paint |= {"stroke": "currentColor", "stroke-width": shape.width}
    if shape.dashed:
        paint["stroke-dasharray"] = "4 3"
    if shape.radius:
        centre = shape.points[0]
        return _element("circle", {"cx": centre.real, "cy": -centre.imag, "r": shape.radius} | paint)
    points = " ".join(f"{_number(point.real)},{_number(-point.imag)}" for point in shape.points)
    return _element("polyline" if shape.fill == "none" else "polygon", {"points": points} | paint)


def _label(placed: Placed) -> Iterator[str]:
    top = placed.centre.imag + placed.label.half.imag
    for line in placed.label.lines:
        baseline = top - line.height / 2 - _BASELINE * line.size
        attributes = {"x": placed.centre.real, "y": -baseline, "font-size": line.size}
        yield _element("text", attributes | _fitted(line), "".join(_spans(line)))
        top -= line.height


def _fitted(line: Text) -> dict[str, object]:
    """Where no font has the metrics of Times, this holds a plain label to the room that was kept for it."""
    plain = len(line.spans) == 1 and not line.spans[0].italic and len(line.spans[0].text) > 3
    return {"textLength": line.width, "lengthAdjust": "spacingAndGlyphs"} if plain else {}


def _spans(line: Text) -> Iterator[str]:
    rise = 0.0
    for span in line.spans:
        attributes: dict[str, object] = {"font-style": "italic"} if span.italic else {}
        if span.rise:
            attributes["font-size"] = line.size * SCRIPT_SIZE
        if span.rise != rise:
            attributes["dy"], rise = (rise - span.rise) * line.size, span.rise
        yield _element("tspan", attributes, _escaped(span.text)) if attributes else _escaped(span.text)


def _element(tag: str, attributes: Mapping[str, object], content: str = "") -> str:
    written = "".join(
        f' {name}="{_number(value) if isinstance(value, float) else _escaped(str(value))}"'
        for name, value in attributes.items()
    )
    return f"<{tag}{written}>{content}</{tag}>" if content else f"<{tag}{written}/>"


def _number(value: float) -> str:
    return f"{round(value, 1) + 0:g}"


def _escaped(text: str) -> str:
    return escape(_NOT_XML.sub("", text))
