"""The free bodies of worked solutions, read back as a student would."""

import pytest

from problems.figures.bodies import Arrow, BodyDrawing, Centre, Stub, draw_body
from problems.notation import Symbol
from problems.units import Kind
from tests.problems.figures.drawn import SVG, arrows, beam, groups, labels, points, tree
from tests.problems.written import problem_of

RAMP = {"along": "A-C", "distributed": [3, 12]}  # 3 + 1.5x
# The top chord DE, continued, meets the bottom one 4 m to the left of A.
TRUSS = """
    structure:
      type: truss
      nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [4, 3], E: [8, 4.5]}
      members: [A-B-C, A-D-E, B-D, C-D, C-E]
      supports: {A: pin, C: roller}
      loads: [{at: B, force: 10}, {at: E, force: 7}]
"""


def body(variant, nodes, links=(), stubs=(), forces=(), **more):
    drawing = BodyDrawing(frozenset(nodes), frozenset(links), tuple(stubs), tuple(forces), **more)
    return tree(draw_body(variant, drawing, "Body"))


def cut_bars(variant, *names):
    """The stubs of these bars, and a tension on each."""
    stubs = [Stub(*variant.layout.end_at(*name), 0.36) for name in names]
    ways = (variant.layout.run(*name).trace(0)[1] for name in names)
    return stubs, [Arrow(s, Symbol("N", n), way) for s, n, way in zip(stubs, names, ways, strict=True)]


def line_of(root, member):
    [group] = groups(root, "member", member=member)
    return points(group[0])


def test_reactions_replace_the_supports_and_a_minus_keeps_its_arrow():
    forces = [Arrow("A", Symbol("A", "y"), 1j), Arrow("C", Symbol("C", "y"), 1j, value=-2.5, kind=Kind.FORCE)]
    root = body(beam({"at": "B", "force": 9}), "ABC", [0, 1], forces=forces)
    assert not groups(root, "support")
    assert labels(*groups(root, "reaction")) == ["Ay", "Cy = −2.5 kN"]
    assert [way for group in groups(root, "reaction") for _, way in arrows(group)] == [1j, 1j]
    assert labels(*groups(root, "note")) == ["A negative value acts against its arrow"]
    assert labels(*groups(root, "dimension")) == ["2 m", "4 m"]


@pytest.mark.parametrize(
    ("nodes", "links", "stub", "measured", "loads", "lengths"),
    [
        ("AB", [0], Stub(1, 0, 0.25), "", ["3 kN/m", "7.5 kN/m"], ["3 m"]),
        ("C", [], Stub(1, 1, 0.25), "", ["10.5 kN/m", "12 kN/m"], ["1 m"]),
        ("AB", [0], Stub(1, 0, 0.6), "A", ["3 kN/m", "(3 + 1.5x) kN/m"], ["x"]),
        ("BC", [1], Stub(0, 1, 0.4), "A", ["(3 + 1.5x) kN/m", "12 kN/m"], ["6 − x"]),
        ("C", [], Stub(1, 1, 0.4), "C", ["(12 − 1.5x) kN/m", "12 kN/m"], ["x"]),
        ("AB", [0], Stub(1, 0, 0), "", ["3 kN/m", "6 kN/m"], ["2 m"]),
    ],
)
def test_a_cut_keeps_its_share_of_a_varying_load(nodes, links, stub, measured, loads, lengths):
    root = body(beam(RAMP), nodes, links, [stub], measured=measured)
    assert sorted(labels(*groups(root, "load"))) == sorted(loads)
    assert labels(*groups(root, "dimension")) == lengths
    members = [point.real for group in groups(root, "member") for line in group for point in points(line)]
    tips = [tip.real for tip, _ in arrows(groups(root, "load")[0])]
    assert min(tips) == pytest.approx(min(members), abs=0.2)
    assert (max(tips) == pytest.approx(max(members), abs=0.2)) == bool(stub.share)


def test_a_cut_in_symbols_shows_no_example():
    variant = problem_of("""
        parameters: {q: {symbol: true, example: 7}, L: {symbol: true, example: 5}}
        structure:
          type: beam
          nodes: {A: 0, B: L}
          supports: {B: fixed}
          loads: [{along: A-B, distributed: [0, q]}]
    """).variant()
    assert labels(body(variant, "A", stubs=[Stub(0, 0, 0.6)], measured="A")) == ["qx/L", "A", "x"]
    third = Stub(0, 0, 1 / 3, variant.values["L"] / 3)
    assert labels(body(variant, "A", stubs=[third])) == ["q/3", "A", "L/3"]


@pytest.mark.parametrize("turn", [1, -1])
def test_the_forces_on_a_face_point_as_they_are_given(turn):
    stub = Stub(0, 0, 0.6)
    forces = [Arrow(stub, Symbol("N"), 1), Arrow(stub, Symbol("V"), -1j), Arrow(stub, Symbol("M"), turn=turn)]
    root = body(beam(), "A", stubs=[stub], forces=forces)
    face = line_of(root, "A-B")[-1]
    (n, along), (v, across), (m, round_) = (arrows(groups(root, force=name)[0])[0] for name in "NVM")
    assert (along, across) == (1, -1j)
    assert min(n.real, v.real, m.real) > face.real
    assert turn * (round_ / (m - face)).imag > 0


def test_a_joint_has_its_own_load_and_the_slopes_of_its_bars():
    variant = problem_of(TRUSS).variant()
    root = body(variant, "E", (), *cut_bars(variant, "ED", "EC"))
    assert sorted(labels(root)) == ["3", "7 kN", "8", "E", "NEC", "NED"]
    assert [abs(b - a) for a, b in (line_of(root, "D-E"), line_of(root, "C-E"))] == pytest.approx(
        [56, 56], abs=0.2
    )


def test_the_lines_of_two_chords_meet_at_the_centre():
    variant = problem_of(TRUSS).variant()
    links = [variant.layout.end_at(*name)[0] for name in ("AB", "AD", "BD")]
    root = body(variant, "ABD", links, *cut_bars(variant, "DE", "DC", "BC"), centre=Centre((-4, 0), "O"))
    a, b = line_of(root, "A-B")
    ends = [points(line)[-1] for line in groups(root, centre="O")[0].iter(f"{SVG}polyline")]
    assert ends == pytest.approx([2 * a - b] * 2, abs=0.3)
    assert "O" in labels(root)
    assert labels(*groups(root, axis="x")) == ["4 m"] * 3


def test_on_an_arc_x_is_horizontal_and_no_one_slope_is_given():
    variant = problem_of("""
        structure:
          type: frame
          nodes: {A: [0, 0], C: [5, 4], B: [10, 0]}
          arcs: {A-C-B: parabola}
          supports: {A: pin, B: roller}
    """).variant()
    root = body(variant, "B", stubs=[Stub(1, 1, 0.5)], measured="A")
    assert labels(*groups(root, axis="x")) == ["10 − x"]
    assert labels(*groups(root, "note")) == ["x is measured from A"]


def test_a_tiny_body_far_along_a_beam_is_enlarged():
    root = body(beam(nodes={"A": 0, "B": 5.9999, "C": 6}), "C", stubs=[Stub(1, 1, 0.5)])
    assert line_of(root, "B-C") == pytest.approx([0, -150], abs=0.2)


def test_a_centre_that_is_far_off_is_given_in_words():
    root = body(beam(), "ABC", [0, 1], centre=Centre((6, -80), "O"))
    assert labels(*groups(root, "note")) == ["O lies 6 m right of and 80 m below A"]


def test_a_unit_load_on_a_joint_needs_no_dimension():
    variant = problem_of(TRUSS).variant()
    root = body(variant, "B", (), *cut_bars(variant, "BA", "BC", "BD"), unit_load=(("A", "C"), 4.0))
    assert sorted(labels(root)) == ["1", "10 kN", "B", "NBA", "NBC", "NBD"]


@pytest.mark.parametrize(("nodes", "links", "length"), [("ABC", [0, 1], "x"), ("BC", [1], "6 − x")])
def test_a_unit_load_stands_at_x(nodes, links, length):
    root = body(beam(), nodes, links, unit_load=(("A", "C"), 3.0))
    [(tip, way)], (b, c) = arrows(groups(root, "load")[0]), line_of(root, "B-C")
    assert tip.real == pytest.approx((0.75 * b + 0.25 * c).real, abs=0.2)
    assert way == pytest.approx(-1j, abs=0.02)
    assert length in labels(*groups(root, "dimension"))
