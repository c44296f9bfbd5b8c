"""Read a figure back as a student would: its labels and its arrows."""

import json
from functools import cache
from pathlib import Path
from xml.etree import ElementTree

from problems.catalogue import catalogue
from problems.figures import draw_structure
from problems.figures.extremes import extreme_variants
from problems.problem import load_problem, read_problem

CASES = Path(__file__).parent / "cases"
SVG = "{http://www.w3.org/2000/svg}"


def case(name):
    return load_problem(CASES / f"{name}.yaml").variant()


@cache
def hard_variants(slug):
    """A template's example and its extreme variants."""
    problem = catalogue()[slug]
    return [problem.variant(), *extreme_variants(problem)]


def beam(*loads, title="Beam", top=None, **keys):
    """A simple beam of 6 m, with a node B at 2 m."""
    structure = {"type": "beam", "nodes": {"A": 0, "B": 2, "C": 6}, "supports": {"A": "pin", "C": "roller"}}
    file = {"format": 1, "title": title, "structure": structure | {"loads": loads} | keys} | (top or {})
    return read_problem(json.dumps(file), "beam.yaml").variant()


def tree(figure):
    return ElementTree.fromstring(figure.svg)


def drawn(variant):
    return tree(draw_structure(variant))


def groups(root, role=None, **data):
    return [
        group
        for group in root.iter(f"{SVG}g")
        if role in (None, group.get("class").removeprefix("fb-"))
        and all(group.get(f"data-{name}") == value for name, value in data.items())
    ]


def labels(*elements):
    texts = (text for element in elements for text in element.iter(f"{SVG}text"))
    return ["".join(text.itertext()).replace("\xa0", " ") for text in texts]


def points(shape):
    """With y up."""
    pairs = (pair.split(",") for pair in shape.get("points").split())
    return [complex(float(x), -float(y)) for x, y in pairs]


def arrows(group):
    """The tip of each arrowhead, and the way it points."""
    heads = (points(shape) for shape in group.iter(f"{SVG}polygon"))
    return [(tip, (2 * tip - a - b) / abs(2 * tip - a - b)) for tip, a, b in heads]
