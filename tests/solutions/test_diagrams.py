"""N, V and M by cuts and by areas, held to closed forms."""

import json
import math

import pytest

from problems.problem import read_problem
from solutions import Unfit, explain, fitting_methods
from solutions.maths import number
from solutions.rendering.markdown import as_markdown
from solutions.steps import Picture
from tests.solutions.audit import audit
from tests.solutions.random_frames import determinate_variant

BOTH = pytest.mark.parametrize("method", ["functions", "areas"])
SPAN = "type: beam, nodes: {A: 0, B: 6}, supports: {A: pin, B: roller}"
OVERHANG = (
    "type: beam, nodes: {A: 0, K: 1, B: 6, C: 8}, supports: {A: pin, B: roller},"
    "loads: [{along: A-C, distributed: 3}]"
)
RAFTER = (
    "type: frame, nodes: {A: [0, 0], B: [4, 3]}, members: [A-B], supports: {A: pin, B: roller},"
    "loads: [{along: A-B, distributed: 10, projected: true}]"
)
PORTAL = (
    "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}, members: [A-B, B-C, C-D],"
    "supports: {A: pin, D: roller}, loads: [{at: B, force: 6, direction: right}]"
)
ARCH = (
    "type: frame, nodes: {A: [0, 0], D: [10, 6], C: [20, 8], B: [40, 0]}, arcs: {A-D-C-B: parabola},"
    "hinges: [C], supports: {A: pin, B: pin}, loads: [{along: A-C, distributed: 2, projected: true}]"
)
DRAWN = "[{find: V(A-C), as: diagram}, {find: M(A-C), as: diagram}]"


def variant(structure, *asks, more=""):
    ask = asks[0] if asks[0].startswith("[") else json.dumps(asks)
    return read_problem(f"format: 1\ntitle: T\n{more}\nstructure: {{{structure}}}\nask: {ask}").variant()


def working(method, structure, *asks, **more):
    return as_markdown(audit(variant(structure, *asks, **more), method))


def found(method, structure, *asks):
    answers = audit(variant(structure, *asks), method).answers
    return [float(number(answers[ask].value)) for ask in asks]


def test_one_section_takes_one_cut_on_the_simpler_side():
    text = working("functions", OVERHANG, "V(A-C, 7)", "M(A-C, 7)")
    assert text.count("Cut ") == 1
    assert "keep the side that has C" in text
    assert "M = −3(1)(0.5) = −1.5 kN·m  (hogging)" in text


def test_a_segment_runs_on_through_a_node_where_nothing_happens():
    solution = audit(variant(OVERHANG, "M(A-C)"), "functions")
    assert [step.title for step in solution.steps if "Segment" in step.title] == ["Segment AB", "Segment BC"]
    assert "A_y x − 3x(x/2) = 8x − 3x(x/2) = 8x − 1.5x²" in as_markdown(solution)


def test_a_triangles_arm_is_a_third_of_its_base():
    text = working("functions", SPAN + ", loads: [{along: A-B, distributed: [9, 0]}]", "M(A-B)")
    assert "(1/2)(9)((6 − x)/6)(6 − x)((6 − x)/3)" in text


@BOTH
def test_the_peak_under_a_triangular_load(method):
    beam = SPAN + ", loads: [{along: A-B, distributed: [0, 9]}]"
    expected = [9 * 6**2 / (9 * math.sqrt(3)), 6 / math.sqrt(3)]
    assert found(method, beam, "max(M(A-B))", "argmax(M(A-B))") == pytest.approx(expected)


@BOTH
def test_the_same_peak_in_symbols(method):
    beam = SPAN.replace("6", "L") + ", loads: [{along: A-B, distributed: [0, q]}]"
    assert "M_max = √3 qL²/27" in working(
        method,
        beam,
        "max(M(A-B))",
        more="parameters: {q: {symbol: true, example: 2.3}, L: {symbol: true, example: 5.1}}",
    )


@BOTH
def test_an_end_value_beats_a_smaller_peak(method):
    beam = OVERHANG.replace("C: 8", "C: 10")
    assert found(method, beam, "absmax(M(A-C))", "max(M(A-C))") == pytest.approx([3 * 4**2 / 2, 5**2 / 6])


@BOTH
def test_a_zero_is_measured_from_the_start_of_its_own_run(method):
    solution = audit(variant(OVERHANG, "M(A-C)", "zeros(M(K-B))"), method)
    assert [float(number(x)) for x in solution.answers["zeros(M(K-B))"].value] == pytest.approx([16 / 3 - 1])


@BOTH
def test_a_parabolic_load_is_integrated(method):
    beam = "type: beam, nodes: {A: 0, B: 3}, supports: {B: fixed}, loads: [{along: A-B, distributed: x^2}]"
    assert found(method, beam, "min(V(A-B))", "min(M(A-B))") == pytest.approx([-(3**3) / 3, -(3**4) / 12])


@BOTH
def test_a_load_on_a_slope_is_resolved_first(method):
    text = working(method, RAFTER, "max(M(A-B))")
    assert "q_⊥ = 10(4/5)(4/5) = 6.4 kN/m" in text
    assert "M_max = 20 kN·m" in text


def test_a_girder_starts_from_the_forces_carried_round_its_corner():
    text = working("functions", PORTAL, "M(B-C)")
    assert "M = V_BC x + M_BC" in text
    assert "24 − 4x" in text


def test_the_march_names_shapes_gives_the_sag_and_closes():
    solution = audit(variant(OVERHANG, DRAWN), "areas")
    text = as_markdown(solution)
    assert "Jump at B:  V_B,right = −10 + B_y = −10 + 16 = 6 kN" in text
    assert "M_B = 10.67 − (1/2)(10)(3.333) = −6 kN·m  (M is a parabola)" in text
    assert "qℓ²/8 = 3(6²)/8 = 13.5 kN·m" in text
    assert "arrives at C with V = 0 kN and M = 0 kN·m" in text
    pictures = [block for block in solution.steps[-3].blocks if isinstance(block, Picture)]
    assert [picture.caption for picture in pictures] == ["Shear force diagram", "Bending moment diagram"]
    assert all(picture.draw().description for picture in pictures)


@BOTH
def test_the_moment_at_a_wall_is_not_called_what_the_reaction_is(method):
    beam = "type: beam, nodes: {A: 0, B: 3}, supports: {A: fixed}, loads: [{at: B, force: 2}]"
    assert "M_A,cut = −" in working(method, beam, "Rm(A)", "M(A-B, A)")


def test_a_section_of_an_arch_is_resolved_along_its_tangent():
    text = working("functions", ARCH, "N(A-B, D)")
    assert "dy/du = 0.8 − 2(0.02)(10) = 0.4" in text
    assert f"= −{25 * math.hypot(1, 0.4):.2f} kN  (compression)" in text


@pytest.mark.parametrize("more", ["", ", mirror: true"])
@pytest.mark.parametrize(("run", "sign"), [("A-B", 1), ("B-A", -1)])
def test_half_a_span_of_load_bends_a_parabolic_arch_both_ways(more, run, sign):
    asks = f"max(M({run}))", f"min(M({run}))", f"M({run}, D)"
    peak = 2 * 40**2 / 64
    assert found("functions", ARCH + more, *asks) == pytest.approx([peak, -peak, sign * peak])


def test_a_quarter_circle_under_its_own_weight():
    arc = (
        "type: frame, nodes: {A: [0, 0], K: [2, 4], B: [5, 5]}, arcs: {A-K-B: circle}, supports: {A: fixed},"
        "loads: [{along: A-B, distributed: 2}]"
    )
    moment, _ = found("functions", arc, "M(A-B, A)", "V(A-B, K)")
    assert moment == pytest.approx(-2 * 5**2 * (math.pi / 2 - 1))


def test_drawing_takes_areas_and_formulas_take_cuts():
    more = "topic: beam-diagrams"
    assert fitting_methods(variant(OVERHANG, DRAWN, more=more))[0] == "areas"
    formulas = DRAWN.replace("diagram", "expression")
    assert fitting_methods(variant(OVERHANG, formulas, more=more))[0] == "functions"


@pytest.mark.parametrize(
    ("method", "structure", "ask", "reason"),
    [
        ("functions", OVERHANG, "Ry(A)", "asks for no axial force"),
        ("areas", OVERHANG.replace("pin", "fixed"), "M(A-C)", "indeterminate to degree 1"),
        ("areas", ARCH, "M(A-B, D)", "Along an arc"),
        ("functions", ARCH, "max(N(A-B))", "only single sections"),
        ("functions", ARCH.replace(", projected: true", ""), "M(A-B, D)", "per length of a parabola"),
        ("functions", SPAN + ", loads: [{along: A-B, distributed: sqrt(x)}]", "M(A-B, 2)", "no polynomial"),
    ],
)
def test_refusals(method, structure, ask, reason):
    with pytest.raises(Unfit, match=reason):
        explain(variant(structure, ask), method)


@BOTH
@pytest.mark.parametrize("seed", range(16))
def test_random_beams_and_frames_agree_with_the_solver(seed, method):
    audit(determinate_variant(seed), method)
