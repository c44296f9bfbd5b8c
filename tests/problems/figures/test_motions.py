"""Deflected shapes, mechanisms and resultants, and which figures a problem gets."""

import pytest
from click.testing import CliRunner

from freebody.cli import main
from tests.problems.figures.drawn import CASES, arrows, beam, groups, labels, points, tree
from tests.problems.figures.solved import figure_of, shown, symbols, values

FORCE = {"at": "B", "force": 9}
CANTILEVER = {"nodes": {"A": 0, "B": 2}, "supports": {"A": "fixed"}}


def moved(figure, run):
    return points(groups(tree(figure), moved=run)[0][0])


@pytest.mark.parametrize(
    ("ask", "keys", "names"),
    [
        ("Ry(A)", {}, ["V", "M"]),
        ("uy(B)", {}, ["V", "M", "deflection"]),
        ("Ry(A)", {"supports": {"A": "fixed", "C": "roller"}}, ["V", "M", "deflection"]),
        ("Ry(A)", {"supports": {"A": "roller", "C": "roller"}}, ["V", "M"]),
        ("classification", {}, []),
        ("classification", {"hinges": ["B"]}, ["mechanism"]),
        ("load_y", {"supports": {}}, ["resultant"]),
        ("influence(Ry(A), A-C, B)", {}, ["influence-1"]),
    ],
)
def test_the_questions_decide_the_figures(ask, keys, names):
    assert shown(beam(FORCE, top={"ask": [ask]}, **keys)) == names


def test_a_cantilever_bends_as_the_textbook_says():
    # PL³/(3EI) and PL²/(2EI); halfway along, 5/16 of the tip's deflection.
    figure = figure_of(beam(FORCE, top={"ask": ["uy(B)", "rz(B)"]}, **CANTILEVER), "deflection")
    assert values(figure) == ["vB = −24/EI", "θB = −18/EI"]
    shape = moved(figure, "A-B")
    assert shape[-1].imag < -20
    assert shape[len(shape) // 2].imag / shape[-1].imag == pytest.approx(5 / 16, abs=0.01)


def test_a_displacement_is_in_the_unit_that_is_asked():
    variant = beam(FORCE, top={"ask": [{"find": "uy(B)", "unit": "mm"}]}, EI=4000, **CANTILEVER)
    assert values(figure_of(variant, "deflection")) == ["vB = −6 mm"]


def test_the_largest_displacement_is_labelled_where_none_is_asked():
    keys = {"nodes": {"A": 0, "C": "L"}, "supports": {"A": "fixed", "C": "fixed"}}
    variant = beam({"along": "A-C", "distributed": "q"}, top=symbols(q=3.17, L=5.39), **keys)
    assert values(figure_of(variant, "deflection")) == ["L/2 from A", "v = −qL4/(384EI)"]


def test_a_settling_support_moves_and_a_spring_keeps_its_ground():
    def lowest(variant):
        figure = figure_of(variant, "deflection")
        support = groups(tree(figure), support="C")[0]
        return moved(figure, "B-C")[-1].imag, min(
            p.imag for s in support if s.get("points") for p in points(s)
        )

    def with_support(support):
        return beam(FORCE, supports={"A": "pin", "C": support}, EI=1e5)

    node, ground = lowest(with_support({"type": "roller", "move": {"uy": -0.01}}))
    assert node < -20
    assert ground - node == pytest.approx(lowest(with_support("roller"))[1], abs=0.2)
    (soft_node, soft), (stiff_node, stiff) = (
        lowest(with_support({"type": "spring", "ky": k})) for k in (50, 1e9)
    )
    assert soft_node < stiff_node - 15
    assert soft == stiff


def test_a_mechanism_moves_in_straight_pieces():
    figure = figure_of(beam(hinges=["B"], top={"ask": ["classification"]}), "mechanism")
    shape = moved(figure, "A-B")
    assert abs(shape[-1].imag) > 20
    assert shape[len(shape) // 2] == pytest.approx((shape[0] + shape[-1]) / 2, abs=0.2)
    assert "The hinge at B can move vertically" in figure.description


def test_a_triangular_loads_resultant_is_two_thirds_along():
    variant = beam({"along": "A-C", "distributed": [0, 4]}, supports={}, top={"ask": ["load_position(A-C)"]})
    figure = figure_of(variant, "resultant")
    [(tip, way)] = arrows(groups(tree(figure), resultant="force")[0])
    length = points(groups(tree(figure), member="B-C")[0][0])[-1].real
    assert (tip.real / length, way) == pytest.approx((2 / 3, -1j), abs=0.01)
    assert "Its upward component is −12\xa0kN. Its distance from A toward C is 4\xa0m." in figure.description


def test_opposed_forces_reduce_to_a_couple():
    variant = beam(FORCE, {"at": "C", "force": 9, "direction": "up"}, top={"ask": ["load_moment(A)"]})
    root = tree(figure_of(variant, "resultant"))
    assert not groups(root, resultant="force")
    assert any("MA = 36 kN·m" in label for label in labels(root))


def test_the_command_writes_a_named_figure_or_lists_the_names(tmp_path):
    def draw(name):
        arguments = ["draw", str(CASES / "couples.yaml"), "--show", name, "-o", str(tmp_path / "out.svg")]
        return CliRunner().invoke(main, arguments)

    wrong = draw("envelope-1")
    assert wrong.exit_code == 2
    assert "It has: structure, resultant, N, V, M, deflection." in wrong.stderr
    assert not (tmp_path / "out.svg").exists()
    assert draw("deflection").exit_code == 0
    assert "<title>Deflected shape</title>" in (tmp_path / "out.svg").read_text(encoding="utf-8")
