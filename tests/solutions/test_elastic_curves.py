"""Double integration, singularity functions, moment-area, and the deflected shape."""

from xml.etree import ElementTree

import pytest

from solutions import Unfit, explain, fitting_methods
from solutions.maths import number
from solutions.rendering.markdown import as_markdown
from solutions.steps import Picture
from tests.solutions.audit import audit, problems
from tests.solutions.beams import beam, random_beam

METHODS = ["double-integration", "singularity", "moment-area"]
SIMPLE = {"nodes": {"A": 0, "C": 3, "B": 6}, "supports": {"A": "pin", "B": "roller"}}
UNIFORM = [{"along": "A-B", "distributed": 10}]
CENTRAL = [{"at": "C", "force": 12}]
CLAMPED = {"A": "fixed"}

# Closed forms, with L = 6, q = 10 and P = 12.
TEXTBOOK = {
    "simple": ({"loads": UNIFORM}, {"rz(A)": -10 * 6**3 / 24, "min(uy(A-B))": -5 * 10 * 6**4 / 384}),
    "mirrored": (
        {"loads": CENTRAL, "mirror": "yes"},
        {"rz(A-B, A)": 12 * 6**2 / 16, "uy(C)": -12 * 6**3 / 48},
    ),
    "triangular": (
        {"supports": CLAMPED, "loads": [{"along": "A-B", "distributed": [10, 0]}]},
        {"uy(B)": -10 * 6**4 / 30, "rz(B)": -10 * 6**3 / 24},
    ),
    "stepped": (
        {"supports": CLAMPED, "EI": {"default": 1, "A-C": 2}, "loads": [{"at": "B", "force": 12}]},
        {"uy(B)": -3 * 12 * 6**3 / 16},
    ),
    "propped": (
        {"supports": CLAMPED | {"B": "roller"}, "loads": UNIFORM},
        {"Ry(B)": 3 * 10 * 6 / 8, "Rm(A)": 10 * 6**2 / 8, "rz(B)": 10 * 6**3 / 48},
    ),
    "fixed ends": (
        {"supports": CLAMPED | {"B": "fixed"}, "loads": CENTRAL},
        {"Rm(B)": -12 * 6 / 8, "uy(C)": -12 * 6**3 / 192},
    ),
    "settling": (
        {"supports": CLAMPED | {"B": {"type": "roller", "move": {"uy": -0.01}}}, "EI": 7200},
        {"Ry(B)": -3 * 7200 * 0.01 / 6**3, "rz(B)": -1.5 * 0.01 / 6},
    ),
    "spring": (
        {"supports": {"A": "pin", "B": {"type": "spring", "ky": 300}}, "EI": 5400, "loads": CENTRAL},
        {"uy(B)": -6 / 300, "uy(C)": -3 / 300 - 12 * 6**3 / 48 / 5400},
    ),
    "hinged": (
        {"supports": CLAMPED | {"B": "roller"}, "hinges": ["C"], "loads": CENTRAL},
        {"rz(A-B, C, before)": -12 * 3**2 / 2, "rz(A-B, C, after)": 12 * 3**2 / 3},
    ),
}


def written(name, method=None):
    return as_markdown(audit(problems()[name].variant(), method))


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("case", TEXTBOOK)
def test_closed_forms(case, method):
    structure, expected = TEXTBOOK[case]
    solution = audit(beam(list(expected), **SIMPLE | structure), method)
    assert {key: float(number(solution.answers[key].value)) for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    "seed", [0, 1, 2, 4, 5, 6, 7, 8, 9, 10, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 65, 66]
)
def test_random_beams_agree_with_the_solver(seed):
    for method in METHODS:
        assert audit(random_beam(seed), method).method == method


def test_a_load_that_stops_is_cancelled_and_negative_brackets_are_dropped():
    text = written("deflections/overhanging-beam-partial-uniform-and-tip-load")
    assert "500x − 200⟨x − 1⟩² + 200⟨x − 4⟩² + 1300⟨x − 6⟩¹" in text
    assert "C_1 = −1308" in text
    assert "(1/EI)(−1308(3) + 83.33(3³) − 16.67(3 − 1)⁴)" in text


def test_regions_are_matched_in_symbols():
    text = written("deflections/half-span-overhang-tip-load")
    assert "C_1 = Pa²/3" in text
    assert "the same v′ at B" in text


def test_a_symmetric_beam_is_worked_from_its_level_tangent():
    solution = audit(beam(["rz(A)", "rz(B)", "uy(C)"], **SIMPLE, loads=UNIFORM), "moment-area")
    titles = [step.title for step in solution.steps]
    assert "A level tangent" in titles
    assert [title for title in titles if title.startswith("M/EI")] == ["M/EI from A to C"]


def test_figures_show_the_parts_the_tangent_and_the_shape():
    solution = explain(problems()["deflections/hinged-beam-rise-of-hinge"].variant())
    figures = [b.draw() for step in solution.steps for b in step.blocks if isinstance(b, Picture)]
    assert all(ElementTree.fromstring(figure.svg) is not None for figure in figures)
    assert {"M/EI by parts", "A tangent, and the offset from it", "Deflected shape"} <= {
        f.title for f in figures
    }
    assert any("Part 1 reaches 350/EI" in figure.description for figure in figures)


def test_brackets_are_chosen_for_many_regions():
    few = beam(["uy(C)"], **SIMPLE, loads=CENTRAL)
    nodes = {"nodes": {"A": 0, "C": 3, "B": 6, "D": 8}}
    many = beam(["uy(C)"], **SIMPLE | nodes, loads=[*CENTRAL, {"at": "D", "force": 5}])
    firsts = [next(name for name in fitting_methods(variant) if name in METHODS) for variant in (few, many)]
    assert firsts == METHODS[:2]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("ask", "structure", "reason"),
    [
        ("Ry(A)", {}, "No slope or deflection"),
        ("ux(B)", {}, "along the beam"),
        ("uy(C)", {"loads": [{"along": "A-B", "distributed": "x^2"}]}, "not a formula"),
        ("uy(C)", {"supports": dict.fromkeys("ACB", "fixed")}, "degree 4"),
        ("uy(C)", {"supports": CLAMPED | {"B": "roller"}, "releases": {"C-B": "shear"}}, "sliding joint"),
    ],
)
def test_refusals(ask, structure, reason, method):
    with pytest.raises(Unfit, match=reason):
        explain(beam([ask], **SIMPLE | {"loads": UNIFORM} | structure), method)


def test_a_propped_cantilever_inflects_at_a_quarter_of_its_span():
    variant = beam(["shape"], **SIMPLE | TEXTBOOK["propped"][0])
    solution = audit(variant, "singularity")
    assert solution.answers["shape"].value == "AB hogs, then sags."
    assert "1.5 m from A" in as_markdown(solution)


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize(
    "name",
    [
        "frame-diagrams/portal-two-side-forces-and-uniform-girder-load",
        "energy-methods/post-with-loaded-arm",
        "slope-deflection/sway-portal-fixed-feet",
    ],
)
def test_a_frame_sways_as_the_solver_has_it(name, seed):
    variant = problems()[name].variant(seed)
    [part] = (part for part in variant.parts if part.key == "shape")
    assert explain(variant).answers["shape"].value.endswith(str(variant.answer(part)).splitlines()[-1])
