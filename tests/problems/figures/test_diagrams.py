import pytest

from problems.figures import Conventions, draw_diagrams
from tests.problems.figures.drawn import SVG, beam, case, drawn, groups, labels, points, tree
from tests.problems.figures.solved import figure_of, shown, symbols, values


def heights(figure, role):
    return [
        p.imag for group in groups(tree(figure), role) for s in group.iter(f"{SVG}polygon") for p in points(s)
    ]


def test_a_uniform_load_gives_its_end_shears_and_its_peak():
    # qL/2 and qL²/8, and at B, q·a·b/2 and qL/2 − q·a.
    shear, moment = draw_diagrams(beam({"along": "A-C", "distributed": 10}))
    assert values(shear) == ["10", "30", "−30"]
    assert values(moment) == ["3 m from A", "40", "45"]
    assert "0 at A; 40 at B; a peak of 45 at 3\xa0m from A; 0 at C." in moment.description


def test_a_constant_is_labelled_once_and_a_jump_on_both_sides():
    # V = M/L; M jumps from M·a/L to −M·b/L.
    shear, moment = draw_diagrams(beam({"at": "B", "moment": 12}))
    assert values(shear) == ["2"]
    assert values(moment) == ["4", "−8"]
    assert "4 just before B; −8 just after B" in moment.description


@pytest.mark.parametrize("members", [["A-C"], ["C-A"]])
def test_sagging_is_below_and_positive_shear_above_however_the_beam_is_written(members):
    shear, moment = draw_diagrams(beam({"at": "B", "force": 9}, members=members))
    assert min(heights(shear, "positive")) == 0 == max(heights(shear, "negative"))
    assert max(heights(moment, "positive")) == 0
    assert values(moment) == ["12"]


def test_conventions_move_a_diagram_and_keep_its_values():
    other = Conventions(moment_side="compression", positive_shear="below")
    shear, moment = draw_diagrams(beam({"at": "B", "force": 9}), other)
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
    moment = draw_diagrams(variant)[-1]
    assert variant.answer(variant.parts[0]) == pytest.approx(-20)
    assert values(moment) == ["−20"]
    assert min(side * point.real for point in points(groups(tree(moment), "negative")[0][0])) == 0


def test_diagrams_share_the_structures_geometry():
    variant = beam({"at": "B", "force": 9})
    shapes = [
        [points(shape) for group in groups(root, "member") for shape in group]
        for root in (drawn(variant), *map(tree, draw_diagrams(variant)))
    ]
    assert shapes[1:] == [shapes[0]] * 2


def test_a_diagram_that_is_zero_is_shown_only_if_it_is_asked():
    axial = draw_diagrams(beam({"at": "B", "force": 9}, top={"ask": ["N(A-C, 1)"]}))[0]
    assert "Axial force N is zero everywhere" in labels(tree(axial))
    assert axial.description == "Axial force N is zero everywhere."


def test_a_section_that_is_asked_gets_its_ordinate():
    # Pa/L = 3 at C, one metre away.
    moment = figure_of(beam({"at": "B", "force": 9}, top={"ask": ["M(C-A, 1)"]}), "M")
    assert values(moment) == ["12", "3", "5 m from A"]


def test_symbols_stay_symbols():
    top = symbols(q=3.17, L=5.39)
    variant = beam({"along": "A-C", "distributed": "q"}, nodes={"A": 0, "C": "L"}, top=top)
    shear, moment = draw_diagrams(variant)
    assert values(shear) == ["qL/2", "−qL/2"]
    assert values(moment) == ["L/2 from A", "qL2/8"]
    assert "a peak of qL²/8 at L/2 from A" in moment.description
    assert "kN" not in moment.svg


def test_a_diagram_follows_an_arc():
    # A three-hinged semicircle under a crown force has M = −PR(√2 − 1)/2 halfway up.
    arch = {"nodes": {"A": [-5, 0], "B": [0, 5], "C": [5, 0]}, "arcs": {"A-B-C": "circle"}, "hinges": ["B"]}
    variant = beam({"at": "B", "force": 8}, type="frame", supports={"A": "pin", "C": "pin"}, **arch)
    moment = figure_of(variant, "M")
    assert values(moment).count("−8.284") == 2
    assert "3.927 m of arc" in values(moment)
    left = points(groups(tree(moment), "member")[0][0])
    centre, radius = left[-1].real, left[-1].imag
    reach = [
        abs(p - centre) - radius
        for lobe in groups(tree(moment), "negative", run="A-C")
        for p in points(lobe[0])
    ]
    assert min(reach) > -0.3
    assert max(reach) > 20


def test_diagrams_do_not_overlap_inside_a_corner():
    nodes = {"A": [0, 0], "B": [0, 4], "C": [5, 4]}
    variant = beam(
        {"at": "B", "force": 5, "direction": "right"}, type="frame", nodes=nodes, members=["A-B-C"]
    )
    root = tree(figure_of(variant, "M"))
    column, girder = (points(groups(root, run=run)[0][0]) for run in ("A-B", "B-C"))
    assert max(p.real for p in column) <= min(p.real for p in girder)
    assert "20" in labels(root)


def test_a_truss_shows_tension_and_compression():
    truss = {"type": "truss", "nodes": {"A": [0, 0], "B": [4, 3], "C": [8, 0]}, "members": ["A-B-C-A"]}
    [figure] = draw_diagrams(beam({"at": "B", "force": 12}, **truss))
    assert values(figure) == ["8", "−10", "−10"]
    assert (
        figure.description
        == "Bar forces in kN: A to B, 10 compression; B to C, 10 compression; C to A, 8 tension."
    )


def test_a_crowded_truss_lists_its_forces():
    variant = case("long-truss")
    [figure] = draw_diagrams(variant)
    assert "NU1–L1 = 0" in labels(tree(figure))
    assert sum(" = " in label for label in labels(tree(figure))) == len(variant.layout.links)


def test_a_peak_on_a_parabola_in_symbols_has_its_value_without_its_place():
    # Under a crown force, M = −PL/16 at the quarter points, whose arc length has no closed form.
    arch = {"nodes": {"A": [0, 0], "B": ["L / 2", "h"], "C": ["L", 0]}, "arcs": {"A-B-C": "parabola"}}
    arch |= {"type": "frame", "hinges": ["B"], "supports": {"A": "pin", "C": "pin"}}
    variant = beam({"at": "B", "force": "P"}, top=symbols(P=3.3, L=7.3, h=2.1), **arch)
    assert values(figure_of(variant, "M")) == ["−PL/16"] * 2


def test_a_building_frames_moments_come_in_two_figures():
    # By the portal method each column has half of its storey's shear, over half its height.
    nodes = {
        "A": [0, 0],
        "B": [0, 4],
        "C": [0, 8],
        "D": [0, 12],
        "E": [6, 12],
        "F": [6, 8],
        "G": [6, 4],
        "H": [6, 0],
    }
    frame = {"nodes": nodes, "members": ["A-D-E-H", "B-G", "C-F"], "supports": {"A": "fixed", "H": "fixed"}}
    variant = beam(
        {"at": "D", "force": 10, "direction": "right"}, type="frame", approximation="portal", **frame
    )
    assert shown(variant) == ["N", "V", "M-girders", "M-columns"]
    assert set(values(figure_of(variant, "M-columns"))) == {"10", "−10"}
    assert set(values(figure_of(variant, "M-girders"))) == {"10", "−10", "20", "−20"}
