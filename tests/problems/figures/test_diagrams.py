import pytest

from problems.figures import Conventions, draw_diagrams
from tests.problems.figures.drawn import SVG, beam, case, drawn, groups, labels, points, tree


def values(figure):
    root = tree(figure)
    signed = [*groups(root, "positive"), *groups(root, "negative")]
    return sorted(label for label in labels(*signed) if label not in "+−")


def heights(figure, role):
    return [
        p.imag for group in groups(tree(figure), role) for s in group.iter(f"{SVG}polygon") for p in points(s)
    ]


def test_a_uniform_load_gives_its_end_shears_and_its_peak():
    # qL/2 and qL²/8, and at B, q·a·b/2 and qL/2 − q·a.
    axial, shear, moment = draw_diagrams(beam({"along": "A-C", "distributed": 10}))
    assert "Axial force N is zero everywhere" in labels(tree(axial))
    assert axial.description == "Axial force N is zero everywhere."
    assert values(shear) == ["10", "30", "−30"]
    assert values(moment) == ["3 m from A", "40", "45"]
    assert "0 at A; 40 at B; a peak of 45 at 3\xa0m from A; 0 at C." in moment.description


def test_a_constant_is_labelled_once_and_a_jump_on_both_sides():
    # V = M/L; M jumps from M·a/L to −M·b/L.
    _, shear, moment = draw_diagrams(beam({"at": "B", "moment": 12}))
    assert values(shear) == ["2"]
    assert values(moment) == ["4", "−8"]
    assert "4 just before B; −8 just after B" in moment.description


@pytest.mark.parametrize("members", [["A-C"], ["C-A"]])
def test_sagging_is_below_and_positive_shear_above_however_the_beam_is_written(members):
    _, shear, moment = draw_diagrams(beam({"at": "B", "force": 9}, members=members))
    assert min(heights(shear, "positive")) == 0 == max(heights(shear, "negative"))
    assert max(heights(moment, "positive")) == 0
    assert values(moment) == ["12"]


def test_conventions_move_a_diagram_and_keep_its_values():
    other = Conventions(moment_side="compression", positive_shear="below")
    _, shear, moment = draw_diagrams(beam({"at": "B", "force": 9}), other)
    assert max(heights(shear, "positive")) == 0 == min(heights(moment, "positive"))
    assert values(moment) == ["12"]


@pytest.mark.parametrize(("mirror", "side"), [(False, -1), (True, 1)])
def test_a_columns_moment_is_on_the_tension_side_with_the_sign_that_is_asked(mirror, side):
    variant = beam(
        {"at": "B", "force": 5, "direction": "right"},
        type="frame",
        nodes={"A": [0, 0], "B": [0, 4]},
        members=["A-B"],
        supports={"A": "fixed"},
        mirror=mirror,
        top={"ask": ["M(A-B, A)"]},
    )
    moment = draw_diagrams(variant)[2]
    assert variant.answer(variant.parts[0]) == pytest.approx(-20)
    assert values(moment) == ["−20"]
    assert min(side * point.real for point in points(groups(tree(moment), "negative")[0][0])) == 0


def test_diagrams_share_the_structures_geometry():
    variant = case("roof-loads")
    shapes = [
        [points(shape) for group in groups(root, "member") for shape in group]
        for root in (drawn(variant), *map(tree, draw_diagrams(variant)))
    ]
    assert shapes[1:] == [shapes[0]] * 3


def test_a_truss_shows_tension_and_compression():
    truss = {"type": "truss", "nodes": {"A": [0, 0], "B": [4, 3], "C": [8, 0]}, "members": ["A-B-C-A"]}
    [figure] = draw_diagrams(beam({"at": "B", "force": 12}, **truss))
    assert values(figure) == ["10 C", "10 C", "8 T"]
    assert (
        figure.description
        == "Bar forces in kN: A to B, 10 compression; B to C, 10 compression; C to A, 8 tension."
    )


def test_a_crowded_truss_lists_its_forces():
    variant = case("long-truss")
    [figure] = draw_diagrams(variant)
    assert "U1L1: 0" in labels(tree(figure))
    assert sum(": " in label for label in labels(tree(figure))) == len(variant.layout.links) + 1


def test_an_unstable_structure_has_no_diagrams():
    assert draw_diagrams(beam(hinges=["B"], top={"ask": ["classification"]})) == ()
