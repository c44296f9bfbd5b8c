import cmath
import math
import typing
from itertools import pairwise

import pytest

from analysis.structure import Load
from analysis.structure.supports import SupportKind
from problems.figures import draw_diagrams, draw_structure
from problems.figures.loads import KINDS
from problems.figures.supports.symbols import SUPPORTS
from problems.problem import load_problem
from tests.problems.figures.drawn import CASES, SVG, arrows, beam, case, drawn, groups, labels, points, tree

NAMES = sorted(path.stem for path in CASES.glob("*.yaml"))


def test_every_kind_of_load_and_support_can_be_drawn():
    assert set(KINDS) == set(typing.get_args(Load))
    assert {*SUPPORTS, "spring"} == set(typing.get_args(SupportKind))


@pytest.mark.parametrize("name", NAMES)
def test_a_figure_suits_a_strict_page_and_a_phone(name):
    variant = case(name)
    for figure in (draw_structure(variant), *draw_diagrams(variant)):
        root = tree(figure)
        assert root.get("role") == "img"
        assert (root.findtext(f"{SVG}title"), root.findtext(f"{SVG}desc")) == (
            figure.title,
            figure.description,
        )
        assert not [e for e in root.iter() if e.tag == f"{SVG}style" or {"id", "style"} & set(e.attrib)]
        assert "nan" not in figure.svg
        assert int(root.get("width")) <= 580
    assert draw_structure(case(name)) == draw_structure(variant)


def test_an_authors_text_stays_text():
    title = '</title><script>alert("&")</script>'
    root = drawn(beam(title=title))
    assert root.findtext(f"{SVG}title") == title
    assert not list(root.iter(f"{SVG}script"))


def test_a_figure_has_the_data_and_nothing_of_the_answer():
    figure = draw_structure(beam({"at": "B", "force": 21}))
    assert sorted(labels(tree(figure))) == ["2 m", "21 kN", "4 m", "A", "B", "C"]
    assert figure.description.replace("\xa0", " ") == (
        "A horizontal beam, with x to the right. Points: A at x = 0 m; B at x = 2 m; C at x = 6 m. "
        "Members: A to C. At A is a pin support. At C is a roller whose reaction acts vertically. "
        "A force of 21 kN at B acts downward."
    )


def test_names_have_subscripts_and_hidden_nodes_have_none():
    root = drawn(case("crowded-beam"))
    assert sorted(labels(*groups(root, "name"))) == ["A", "B", "C", "K1", "K2", "Mid"]
    letter, index = groups(root, node="K1")[0].iter(f"{SVG}tspan")
    assert letter.get("font-style") == "italic"
    assert float(index.get("dy")) > 0


@pytest.mark.parametrize(
    ("force", "direction", "degrees", "marks"),
    [
        (5, "down", -90, []),
        (-5, "down", 90, []),
        (5, "left", 180, []),
        (5, 240, 240, ["60°"]),
        (-5, 150, -30, ["30°"]),
        (5, [-3, -4], math.degrees(math.atan2(-4, -3)), ["3", "4"]),
    ],
)
def test_a_force_points_its_own_way_and_shows_a_magnitude(force, direction, degrees, marks):
    [group] = groups(drawn(beam({"at": "B", "force": force, "direction": direction})), load="0")
    [(_, way)] = arrows(group)
    assert way == pytest.approx(cmath.rect(1, math.radians(degrees)), abs=0.02)
    assert sorted(labels(group)) == sorted(["5 kN", *marks])


def test_zero_loads_are_left_out():
    figure = draw_structure(
        beam({"at": "B", "force": 0}, {"at": "B", "moment": 0}, {"along": "A-C", "distributed": 0})
    )
    assert not groups(tree(figure), "load")
    assert "kN" not in figure.description


@pytest.mark.parametrize(("moment", "turning"), [(5, 1), (-5, -1)])
def test_a_couple_turns_its_own_way(moment, turning):
    root = drawn(beam({"at": "B", "moment": moment}))
    centre = points(groups(root, member="A-B")[0][0])[-1]
    [(tip, way)] = arrows(groups(root, load="0")[0])
    assert (way / (tip - centre)).imag * turning > 0
    assert labels(*groups(root, "load")) == ["5 kN·m"]


def test_a_couple_beside_a_hinge_is_on_its_member():
    root = drawn(case("couples"))
    hinge = float(groups(root, joint="B")[0][0].get("cx"))
    assert all(point.real > hinge for point in points(groups(root, load="0")[0][0]))
    assert all(point.real < hinge for point in points(groups(root, load="1")[0][0]))


def test_a_load_that_changes_sign_turns_its_arrows_there():
    [group] = groups(drawn(beam({"along": "C-A", "distributed": [-4, 8]})), load="0")
    ways = [round(way.imag) for _, way in sorted(arrows(group), key=lambda arrow: arrow[0].real)]
    assert ways == sorted(ways)
    assert ways.count(-1) > ways.count(1) > 0
    assert sorted(labels(group)) == ["4 kN/m", "8 kN/m"]


@pytest.mark.parametrize(
    ("formula", "label", "way"),
    [("2 * x", "2·x", -1), ("-2 * x", "2·x", 1), ("1 + x", "(1 + x)", -1), ("x - 7", "−(x − 7)", 1)],
)
def test_a_formula_is_labelled_to_match_its_arrows(formula, label, way):
    [group] = groups(drawn(beam({"along": "A-C", "distributed": formula})), load="0")
    assert labels(group) == [f"{label} kN/m", "x in m from A"]
    assert {round(arrow.imag) for _, arrow in arrows(group)} == {way}


def test_overlapping_loads_are_stacked():
    root = drawn(case("stacked-loads"))
    top = max(point.imag for point in points(groups(root, load="0")[0][0]))
    assert all(tip.imag > top for index in "12" for tip, _ in arrows(groups(root, load=index)[0]))


def test_a_load_on_plan_is_level_and_one_on_the_member_follows_it():
    root = drawn(case("roof-loads"))
    on_member, on_plan = (groups(root, load=index)[0] for index in "01")
    assert len({tip.imag for tip, _ in arrows(on_plan)}) == 1
    assert len({tip.imag for tip, _ in arrows(on_member)}) == len(arrows(on_member))
    assert " ".join(labels(on_plan, on_member)) == "5 kN/m on plan 2 kN/m of member"


@pytest.mark.parametrize(
    ("name", "role", "expected"),
    [
        ("springs", "support", ["kr = 800 kN·m/rad", "ky = 500 kN/m", "kx = 1200 kN/m"]),
        ("springs", "note", ["EI = 60000 kN·m2"]),
        ("settlements", "load", ["6 kN/m", "θ = 0.002 rad", "Δ = 10 mm", "Δ = 4 mm"]),
        ("settlements", "note", ["EI1", "EI2", "EI1 = 60000 kN·m2", "EI2 = 40000 kN·m2"]),
        ("crowded-beam", "note", ["EI", "2.5EI", "EI", "EI"]),
        ("equilateral-truss", "note", ["2EA", "EA for the other bars"]),
        ("links", "support", ["3", "4", "60°"]),
        ("inclined-supports", "support", ["1", "1", "30°"]),
        ("sloping-length", "dimension", ["30°", "2 m", "3 m", "3 m", "2.5 m"]),
        ("equilateral-truss", "dimension", ["60°", "4 m", "2 m", "2 m", "2 m", "2 m"]),
        ("sections", "dimension", ["2 m", "3 m", "2.5 m", "6 m", "4 m"]),
        ("symbols", "dimension", ["a", "L", "L/2", "3L/4"]),
        ("symbols", "load", ["P", "α", "Δ", "2q1x/L", "x from B"]),
        ("symbols", "support", ["k"]),
        ("rafter-in-symbols", "dimension", ["L", "θ"]),
        ("sector", "dimension", ["r", "30°", "60°"]),
        ("semicircle", "dimension", ["R = 5 m", "30°", "5 m", "5 m", "3 m", "2 m"]),
        ("parabolic-arch", "dimension", ["4 m"] * 5),
        ("parabolic-arch", "joint", ["16 m from A", "along the arc"]),
        ("parabolic-arch", "note", ["The arc is a parabola with a vertical axis"]),
        ("modulus-and-inertia", "load", ["1", "Δ = 0.5 in"]),
        ("modulus-and-inertia", "dimension", ["8 ft", "20 ft", "16 ft"]),
        (
            "modulus-and-inertia",
            "note",
            ["2EI", "EI", "The unit load moves from A to C", "E = 29000 ksi,  I = 800 in4"],
        ),
    ],
)
def test_what_is_given_is_labelled(name, role, expected):
    assert sorted(labels(*groups(drawn(case(name)), role))) == sorted(expected)


def test_each_section_off_a_node_is_marked_once():
    marked = [group.get("data-section") for group in groups(drawn(case("sections")), "joint")]
    assert [section for section in marked if section] == ["A-B 2", "B-C 2.5"]


def test_each_release_is_drawn_and_described():
    figure = draw_structure(case("releases"))
    for release, kind in ("B-C", "shear"), ("C-D", "axial"), ("E-D", "moment"):
        assert groups(tree(figure), release=release, kind=kind)
        assert (
            f"At {release[0]} the end of the member toward {release[2]} carries no {kind}"
            in figure.description
        )


def test_a_very_short_member_can_be_seen():
    variant = load_problem(CASES.parents[2] / "pitfalls" / "very-short-member.yaml").variant()
    start, end = points(groups(drawn(variant), member="B-C")[0][0])
    assert abs(end - start) > 20


def test_an_arc_is_drawn_on_its_curve():
    root = drawn(case("parabolic-arch"))
    curve = [
        point for group in groups(root, "member") if group.get("data-member") for point in points(group[0])
    ]
    span = curve[-1].real - curve[0].real
    for point in ((point - curve[0]) / span for point in curve):
        assert point.imag == pytest.approx(point.real * (1 - point.real), abs=1e-3)


def test_a_parabola_is_dimensioned_at_its_crown():
    nodes = {"A": [0, 0], "D": [6, 4.5], "C": [12, 6], "B": [18, 4.5]}
    arch = {"type": "frame", "nodes": nodes, "arcs": {"A-C-B": "parabola"}}
    variant = beam(**arch, supports={"A": "pin", "B": "roller"})
    assert labels(*groups(drawn(variant), axis="y")) == ["4.5 m", "1.5 m"]


def test_a_radial_load_points_at_the_centre():
    variant = case("semicircle")
    root = drawn(variant)
    centre = points(groups(root, radius="A-B")[0][0])[0]
    heads = arrows(groups(root, load="0")[0])
    assert len(heads) > 8
    assert all(way == pytest.approx((centre - tip) / abs(centre - tip), abs=0.03) for tip, way in heads)
    assert "acts square to the arc, inward" in draw_structure(variant).description


def test_a_force_at_a_springing_does_not_reach_across_the_arch():
    shaft = points(groups(drawn(case("semicircle")), load="2")[0][0])
    assert abs(shaft[-1] - shaft[0]) < 80


def test_a_train_on_a_run_to_the_left_is_drawn_from_the_right():
    figure = draw_structure(case("trains"))
    root = tree(figure)
    [truck] = [group for group in groups(root, "load", train="truck") if list(group.iter(f"{SVG}circle"))]
    across = [float(text.get("x")) for text in truck.iter(f"{SVG}text")]
    assert [text for _, text in sorted(zip(across, labels(truck), strict=True))] == [
        "90 kN",
        "120 kN",
        "40 kN",
    ]
    assert labels(*groups(root, "dimension", train="truck")) == ["1.2 m", "3 m"]
    assert "The truck moves between D and A, in this order only" in figure.description
    assert "The crane moves between A and D, either way round" in figure.description


@pytest.mark.parametrize("node", "BD")
def test_a_support_stays_under_a_steep_knee(node):
    root = drawn(case("steep-knees"))
    level = points(groups(root, member="A-B")[0][0])[0].imag
    lines = groups(root, support=node)[0].iter(f"{SVG}polyline")
    assert all(point.imag <= level for line in lines for point in points(line))


def test_a_distributed_load_keeps_its_arrows_around_a_couple():
    root = drawn(beam({"along": "A-C", "distributed": 3}, {"at": "B", "moment": 5}))
    tips = sorted(tip.real for tip, _ in arrows(groups(root, load="0")[0]))
    assert max(b - a for a, b in pairwise(tips)) < 40


@pytest.mark.parametrize(
    ("support", "ask", "noted"),
    [("pin", "Ry(A)", False), ("pin", "uy(B)", True), ("fixed", "Ry(A)", True), ("fixed", "degree", False)],
)
def test_stiffness_is_noted_where_it_matters_and_hints_at_nothing(support, ask, noted):
    variant = beam({"at": "B", "force": 3}, supports={"A": support, "C": "roller"}, top={"ask": [ask]})
    assert labels(*groups(drawn(variant), "note")) == ["EI constant"] * noted
