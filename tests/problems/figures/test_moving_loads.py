"""Influence lines, trains and envelopes."""

import random

import pytest

from problems.figures.diagrams.positions import worst_position
from tests.problems.figures.drawn import arrows, beam, groups, labels, points, tree
from tests.problems.figures.solved import figure_of, shown, symbols, values


def under(train, *asks, loads=(), **keys):
    return beam(*loads, top={"ask": asks, "trains": {"truck": train}}, **keys)


def test_each_influence_line_is_drawn_once():
    asks = ["influence(Ry(A), A-C, A)", "influence(Ry(A), A-C, B)", "max(influence(M(A-C, B), A-C))"]
    assert shown(beam(top={"ask": asks})) == ["influence-1", "influence-2"]


@pytest.mark.parametrize("deck", ["A-C", "C-A"])
def test_a_shear_line_jumps_at_its_section_with_positive_values_above(deck):
    # −a/L and b/L, with a = 1.5.
    figure = figure_of(beam(top={"ask": [f"influence(V(A-C, 1.5), {deck}, A)"]}), "influence-1")
    assert {"−0.25", "0.75"} < set(values(figure))
    root = tree(figure)
    start, end = sorted(points(groups(root, axis=deck)[0][0]), key=lambda point: point.real)
    peak = max(points(groups(root, "positive", run=deck)[0][0]), key=lambda point: point.imag)
    assert peak.imag > start.imag
    assert (peak - start).real / (end - start).real == pytest.approx(0.25, abs=1e-3)


def test_an_influence_line_in_symbols_has_the_ordinates_that_are_asked():
    top = symbols(L=7.3) | {"ask": ["influence(M(A-C, B), A-C, L / 2)"]}
    figure = figure_of(beam(nodes={"A": 0, "B": "L / 4", "C": "L"}, top=top), "influence-1")
    assert values(figure) == ["3L/16", "L/2 from A", "L/8"]


def test_a_train_stands_with_its_heavy_wheel_on_the_peak():
    # The line's peak is ab/L = 4/3 at B, and it is half that 2 m further on.
    variant = under(
        {"loads": [30, 90], "gaps": [2], "reversible": True}, "max(moving(M(A-C, B), A-C, truck))"
    )
    root = tree(figure_of(variant, "train-1"))
    assert "90 × 1.333 + 30 × 0.6667 = 140 kN·m" in labels(root)
    start, end = points(groups(root, axis="A-C")[0][0])
    feet = [arrows(groups(root, wheel=number)[0])[0][0] for number in "01"]
    assert [(foot - start).real / (end - start).real for foot in feet] == pytest.approx(
        [1 / 3, 2 / 3], abs=1e-3
    )


def test_a_uniform_load_covers_the_harmful_part_and_fixed_loads_are_counted():
    # The negative part is a triangle of 2 by −1/3, and the fixed load gives V = 18 − 6 × 2 at B.
    train, fixed = {"loads": [30], "gaps": [], "uniform": 9}, {"along": "A-C", "distributed": 6}
    figure = figure_of(under(train, "min(moving(V(A-C, B), A-C, truck))", loads=[fixed]), "train-1")
    assert "30 × (−0.3333) + 9 × (−0.3333) + 6 = −7 kN" in labels(tree(figure))
    assert len(groups(tree(figure), uniform="0")) == 1


def test_the_absolute_maximum_has_an_envelope_and_its_train():
    # Two equal wheels a apart: P(L − a/2)²/(2L), a/4 from the middle.
    variant = under({"loads": [12, 12], "gaps": [2]}, "max(moving(M(A-C), A-C, truck))")
    assert shown(variant) == ["envelope-1", "train-1"]
    assert values(figure_of(variant, "envelope-1")) == ["2.5 m from A", "max 25"]
    assert "The maximum is 25\xa0kN·m." in figure_of(variant, "train-1").description


def test_a_train_in_symbols():
    top = symbols(P=3.7, L=7.3) | {"trains": {"truck": {"loads": ["P"], "gaps": []}}}
    variant = beam(nodes={"A": 0, "C": "L"}, top=top | {"ask": ["max(moving(M(A-C), A-C, truck))"]})
    assert "max PL/4" in values(figure_of(variant, "envelope-1"))
    assert "P × L/4 = PL/4" in labels(tree(figure_of(variant, "train-1")))


@pytest.mark.parametrize("seed", range(12))
def test_the_position_that_is_drawn_gives_the_answer(seed):
    draw = random.Random(seed)
    train = {"loads": draw.sample(range(10, 90), 3), "gaps": draw.sample(range(1, 6), 2)}
    train |= {"reversible": seed % 2 == 0} | ({"uniform": 4} if seed % 3 == 0 else {})
    subjects = ["Ry(C)", "M(A-D, B)", "V(A-D, 3)", "V(A-D, C, after)", "V(A-D)", "M(D-A)", "uy(B)"]
    asks = [f"{which}(moving({subject}, A-D, truck))" for subject in subjects for which in ("max", "min")]
    supports = {"A": draw.choice(["pin", "fixed"]), "C": "roller"}
    nodes, load = (
        {"A": 0, "B": 2, "C": draw.randint(5, 9), "D": 11},
        {"along": "A-C", "distributed": seed % 4},
    )
    variant = under(train, *asks, loads=[load], nodes=nodes, supports=supports)
    for part in variant.parts:
        position = worst_position(variant, part.quantity.moving, 1 if part.quantity.which == "max" else -1)
        assert position.total == pytest.approx(variant.answer(part), rel=1e-7, abs=1e-7), part.key
