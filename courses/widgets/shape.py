"""For the sketch of a deflected shape. Places are in the picture's pixels, with y upward."""

from itertools import pairwise
from typing import Any

import numpy as np

from analysis.runs import Run
from analysis.shapes import Outline
from courses.widgets.base import Drawing
from grader.answers.shape import shape_of
from problems.figures.backdrop import draw_backdrop
from problems.figures.scene import Scene
from problems.quantities.shape import bend_words, spoken

_REACH = {"beam": 36, "frame": 32}  # for the point that moves most
_SAMPLES = 25


class ShapeDrawing(Drawing):
    def given(self) -> dict[str, Any]:
        variant, part, conventions = self.variant, self.part, self.conventions
        outline, scene = shape_of(part).outline(variant), Scene(variant)
        reach = _REACH[variant.structure.kind]
        return {
            "figure": draw_backdrop(scene, reach + 8).with_decimal_mark(conventions.decimal_mark).svg,
            "reach": reach,
            "nodes": {
                node: {"x": point.real, "y": point.imag, "label": spoken(variant, node)}
                for node, point in scene.points.items()
            },
            "lines": [
                {
                    "along": line.name,
                    "nodes": line.nodes,
                    "shares": outline.shares(line).tolist(),
                    "words": bend_words(outline, line),
                }
                for line in outline.lines
            ],
            "links": [_link(outline, index) for index in range(len(outline.layout.links))],
            "restraints": _restraints(outline),
            "sway": outline.sway_node,
        }

    def key(self) -> dict[str, Any]:
        """The true shape of each stretch, as points, moved as far as a sketch is."""
        variant, part = self.variant, self.part
        deflection, scene = shape_of(part).deflection(variant), Scene(variant)
        outline = deflection.outline
        runs: list[Run] = [
            outline.layout.run(*pair) for line in outline.lines for pair in pairwise(line.nodes)
        ]
        samples = [deflection.along(run, _SAMPLES, "ux", "uy") for run in runs]
        largest = max(np.hypot(ux, uy).max() for _, ux, uy in samples)
        scale = _REACH[variant.structure.kind] / largest if largest else 0
        paths = []
        for run, (shares, ux, uy) in zip(runs, samples, strict=True):
            start, end = (scene.points[node] for node in run.nodes)
            points = np.round(start + (end - start) * shares + scale * (ux + 1j * uy), 1)
            paths.append([{"x": point.real, "y": point.imag} for point in points.tolist()])
        return {"paths": paths}


def _link(outline: Outline, index: int) -> dict[str, Any]:
    link = outline.layout.links[index]
    return {
        "ends": [link.start, link.end],
        "frees": [sorted(outline.layout.released(index, end)) for end in (0, 1)],
        "bar": outline.model.is_bar(index),
    }


def _restraints(outline: Outline) -> list[dict[str, Any]]:
    """Settlements are shares of the largest, with a rotation's taken over the structure's size."""
    held = [restraint for support in outline.structure.supports for restraint in support.restraints()]
    moves = [float(r.settlement * (outline.layout.size if r.axis[2] else 1)) for r in held]
    largest = max(map(abs, moves), default=0) or 1
    return [
        {
            "node": restraint.node,
            "axis": [float(share) for share in restraint.axis],
            "spring": restraint.stiffness is not None,
            "move": round(move / largest, 3),
        }
        for restraint, move in zip(held, moves, strict=True)
    ]
