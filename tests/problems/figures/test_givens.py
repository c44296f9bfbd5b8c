"""A figure carries every load and stiffness that its problem needs, and no symbol's example.

Lengths and angles are in test_dimensions.py.
"""

import math
import re
from dataclasses import replace
from fractions import Fraction
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from analysis.solver.stiffness import link_stiffnesses
from analysis.structure import Couple, Direction, DistributedLoad, Formula, RunStiffness, Stiffness
from problems.catalogue import catalogue
from problems.figures import draw_structure
from problems.figures.drawing.text import maths
from problems.notation import show
from problems.parts import Form
from problems.problem import load_problem, read_problem
from tests.problems.figures.drawn import CASES, drawn, groups, hard_variants, labels, tree

FILES = sorted([*(Path(__file__).parents[2] / "examples").glob("*/*.yaml"), *CASES.glob("*.yaml")])
PROBLEMS = {**catalogue(), **{f"file/{path.stem}": load_problem(path) for path in FILES}}


@cache
def figures(name):
    """Each variant to look at, with its figure."""
    variants = hard_variants(name) if name in catalogue() else [PROBLEMS[name].variant()]
    return [(variant, drawn(variant)) for variant in variants]


def says(found, value):
    """Whether a label gives the size of the value."""
    size = "".join(span.text for span in maths(show(abs(value))).spans)
    return any(re.search(rf"(^|= ){re.escape(size)}($|[ °])", label) for label in found)


def shows_direction(found, direction):
    if not isinstance(direction, Direction) or abs(float(direction.x * direction.y)) < 1e-9:
        return True
    if direction.angle is None:
        return all(says(found, leg) for leg in direction.slope)
    angles = (direction.angle + 90 * quarters for quarters in range(-4, 5))
    return any(says(found, angle) for angle in angles if abs(float(angle)) < 90)


def sizes(load):
    if not isinstance(load, DistributedLoad):
        return [load.moment if isinstance(load, Couple) else load.force]
    return [] if isinstance(load.intensity, Formula) else [load.intensity.start, load.intensity.end]


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_load_spring_settlement_and_train_is_labelled(name):
    for variant, root in figures(name):
        for index, load in enumerate(variant.structure.loads):
            own = labels(*groups(root, load=str(index)))
            # Two distributed loads that meet at one height share a label.
            found = labels(*groups(root, kind="distributed")) if isinstance(load, DistributedLoad) else own
            for size in filter(float, sizes(load)):
                assert says(found, size), load
                assert shows_direction(own, getattr(load, "direction", None)), load
            assert sizes(load) or any("x" in label for label in own), load
        for support in variant.structure.supports:
            found = labels(*groups(root, support=support.node))
            assert all(says(found, value) for value in support.springs.values()), support
            assert not support.directed or shows_direction(found, support.direction), support
            found = labels(*groups(root, settlement=support.node))
            for value in filter(float, support.move.values()):
                assert any(says(found, value * factor) for factor in (1, 10, 12, 1000)), support
        for train in variant.problem.file.trains:
            if any(re.search(rf"\b{train}\s*\)", part.key) for part in variant.parts):
                given, found = variant.train(train), labels(*groups(root, train=train))
                assert all(says(found, v) for v in (*given.loads, *given.gaps, given.uniform) if v), train


def numbers(variant):
    return [float(variant.answer(part)) for part in variant.parts if part.form is Form.NUMBER]


def depends_on_stiffness(problem, name):
    """By solving it again with another stiffness in every link."""
    plain, changed = problem.variant().numeric, problem.variant().numeric
    links = zip(plain.layout.links, link_stiffnesses(plain.layout, name), strict=True)
    runs = [
        RunStiffness((link.start, link.end), value * (2 + math.sin(index)))
        for index, (link, value) in enumerate(links)
    ]
    changed.structure = replace(plain.structure, **{name: Stiffness(None, tuple(runs))})
    return not np.allclose(numbers(plain), numbers(changed), rtol=1e-7, atol=1e-12)


@pytest.mark.parametrize("name", PROBLEMS)
def test_stiffness_is_given_where_an_answer_depends_on_it(name):
    variant, root = figures(name)[0]
    letters = "EA" if variant.structure.kind == "truss" else "EI"
    notes = " ".join(labels(*groups(root, "note")))
    if not re.search(rf"{letters}|E\w* = ", notes):
        assert not depends_on_stiffness(variant.problem, letters)


@pytest.mark.parametrize("name", PROBLEMS)
def test_unequal_stiffnesses_are_labelled_in_their_ratio(name):
    for variant, root in figures(name):
        layout = variant.numeric.layout
        letters = "EA" if variant.structure.kind == "truss" else "EI"
        values = dict(enumerate(link_stiffnesses(layout, letters)))
        values = {i: float(v) for i, v in values.items() if letters == "EA" or not layout.links[i].bar}
        if len(set(values.values())) < 2:
            continue
        tags = {}
        for group in groups(root, "note", kind=letters):
            run = layout.run(*group.get("data-stiffness").split("-"))
            tags |= {link: labels(group)[0] for link, _ in run.steps}
        others = [note.partition(" for the other")[0] for note in labels(root) if "for the other" in note]
        units = {}
        for link, value in values.items():
            top, unit, bottom = re.fullmatch(
                r"([\d.]*)(.+?)(?:/(\d+))?", tags.get(link) or others[0]
            ).groups()
            one = value / float(Fraction(top or 1) / int(bottom or 1))
            assert units.setdefault(unit, one) == pytest.approx(one, rel=1e-5)


@pytest.mark.parametrize("name", [name for name, problem in PROBLEMS.items() if problem.symbols])
def test_no_word_of_a_figure_depends_on_a_symbols_example(name):
    source = PROBLEMS[name].source
    moved = re.sub(
        r"(symbol: true,[^}]*example: )([\d.]+)",
        lambda match: f"{match[1]}{float(match[2]) * (1 + 0.003 * math.sin(match.start())):.8f}",
        source,
    )
    assert moved != source or "example" not in "".join(re.findall(r"\{[^}]*symbol[^}]*\}", source))
    first, second = (draw_structure(read_problem(text).variant()) for text in (source, moved))
    assert first.description == second.description
    assert sorted(labels(tree(first))) == sorted(labels(tree(second)))
    assert re.findall(r'data-\S+="[^"]*"', first.svg) == re.findall(r'data-\S+="[^"]*"', second.svg)
