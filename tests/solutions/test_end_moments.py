"""Slope-deflection and moment distribution."""

import random

import pytest

from grader.marking import mark
from problems.problem import read_problem
from solutions import Unfit, explain, fitting_methods
from solutions.maths import number
from solutions.rendering.markdown import as_markdown
from solutions.rendering.plain import Plain
from solutions.steps import Table
from tests.solutions.audit import audit, problems

SLOPES, DISTRIBUTION = BOTH = ("slope-deflection", "moment-distribution")
CLAMPED = "type: beam, nodes: {A: 0, P: 2, Q: 3, B: 6}, supports: {A: fixed, B: fixed}"
PORTAL = "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0]}, members: [A-B-C-D]"
FEET = "supports: {A: fixed, D: fixed}"
SYMBOLS = "parameters: {L: {symbol: true, example: 4.7}, w: {symbol: true, example: 13}}"


def variant_of(structure, ask, more=""):
    return read_problem(f"format: 1\ntitle: T\n{more}\nstructure: {{{structure}}}\nask: [{ask}]\n").variant()


def answered(variant, method):
    solution = audit(variant, method)
    return [float(number(solution.answers[part.key].value)) for part in variant.parts]


def table_of(solution):
    [step] = (step for step in solution.steps if step.title == "The distribution")
    [table] = (block for block in step.blocks if isinstance(block, Table))
    return [
        ["".join(w if isinstance(w, str) else Plain()(w) for w in cell) for cell in row] for row in table.rows
    ]


@pytest.mark.parametrize(
    ("load", "near", "far"),
    [
        ("{along: A-B, distributed: 10}", -10 * 36 / 12, 10 * 36 / 12),
        ("{at: Q, force: 8}", -6, 6),
        ("{at: P, force: 9}", -9 * 2 * 16 / 36, 9 * 4 * 4 / 36),
        ("{at: P, force: 15, direction: [4, 3]}", 8, -4),
        ("{along: A-B, distributed: [0, 10]}", -360 / 30, 360 / 20),
        ("{along: B-A, distributed: [4, 14]}", -12 - 18, 12 + 12),
        ("{along: A-Q, distributed: 16}", -11 * 16 * 36 / 192, 5 * 16 * 36 / 192),
        ("{along: Q-B, distributed: 16}", -5 * 16 * 36 / 192, 11 * 16 * 36 / 192),
        ("{along: A-Q, distributed: [0, 10]}, {along: Q-B, distributed: [10, 0]}", -1800 / 96, 1800 / 96),
        ("{at: Q, moment: 12, direction: clockwise}", 3, 3),
        ("{at: P, moment: 12, direction: clockwise}", 0, 4),
    ],
)
def test_fixed_end_moments_are_the_textbook_ones(load, near, far):
    variant = variant_of(f"{CLAMPED}, loads: [{load}]", "FEM(A-B), FEM(B-A), Mend(A-B)")
    assert answered(variant, SLOPES) == pytest.approx([near, far, near])


def test_slope_deflection_shows_its_formulas_and_converts_the_rotation():
    text = as_markdown(audit(problems()["slope-deflection/two-span-roller-end-kip-ft"].variant(), SLOPES))
    for line in ("FEM_AB = −wL²/12 = −2(24²)/12 = −96", "0.1875 EI φ_B − 60", "θ_B = −φ_B = −(−69.12/EI)"):
        assert line in text
    assert "φ_C" not in text


def test_a_rotation_is_given_away_by_the_step_that_first_gives_its_size():
    solution = explain(problems()["slope-deflection/two-span-roller-end-kip-ft"].variant(), SLOPES)
    assert solution.steps[solution.first_seen["rz(B)"]].title == "Solve the equation"


def test_a_portal_sways_by_its_storey_shear():
    variant = variant_of(
        f"{PORTAL}, {FEET}, loads: [{{at: B, force: 14, direction: right}}]", "Mend(A-B), ux(B)"
    )
    assert answered(variant, SLOPES) == pytest.approx([-2 * 14 * 4 / 7, 5 * 14 * 64 / 84])
    assert "Shear of the storey under BC" in [step.title for step in explain(variant, SLOPES).steps]
    with pytest.raises(Unfit, match="B is free to move sideways"):
        explain(variant, DISTRIBUTION)


def test_a_symmetric_portal_is_distributed():
    variant = variant_of(f"{PORTAL}, {FEET}, loads: [{{along: B-C, distributed: 9}}]", "Mend(A-B), Mend(B-A)")
    assert answered(variant, DISTRIBUTION) == pytest.approx([9 * 16 / 36, 9 * 16 / 18])


def test_each_storey_has_its_own_sway():
    frame = PORTAL.replace("]}", "], E: [0, 7], F: [4, 7]}").replace("D]", "D, B-E-F-C]")
    variant = variant_of(f"{frame}, {FEET}, loads: [{{at: E, force: 9, direction: right}}]", "ux(E)")
    text = as_markdown(audit(variant, SLOPES))
    assert "ψ_BE = Δ_2/3" in text
    assert "u_E = Δ_1 + Δ_2" in text


@pytest.mark.parametrize(
    ("structure", "ask"),
    [
        (
            "type: frame, nodes: {A: [0, 0], B: [0, 4], C: [4, 7], D: [8, 4], E: [8, 0]}, "
            "members: [A-B-C-D-E], supports: {A: fixed, E: pin}, "
            "loads: [{along: B-C, distributed: 5, projected: true}, {along: D-C, distributed: 2, "
            "direction: normal}]",
            "Mend(A-B), uy(C), Rx(A)",
        ),
        (
            f"{CLAMPED}, hinges: [Q], loads: [{{along: A-B, distributed: 6}}, "
            "{at: Q, moment: 7, member: Q-B}]",
            "Mend(Q-B), Fy(Q-B), uy(Q), 'rz(Q-B, Q)'",
        ),
        (f"{CLAMPED}, EI: {{default: 1, A-P: 2}}, loads: [{{at: Q, force: 5}}]", "Mend(A-B), uy(P), Ry(B)"),
        (
            "type: beam, nodes: {A: 0, B: 4, C: 9}, EI: 2000, loads: [{along: A-C, distributed: 6}], "
            "supports: {A: {type: pin, kr: 900}, B: {type: spring, ky: 300}, C: fixed}",
            "Rm(A), Ry(B), uy(B), DF(A-B)",
        ),
    ],
    ids=["gable", "hinge", "stepped", "springs"],
)
def test_joints_that_move_take_slope_deflection(structure, ask):
    variant = variant_of(structure, ask)
    audit(variant, SLOPES)
    assert DISTRIBUTION not in fitting_methods(variant)


def test_the_table_releases_a_pin_once_and_skips_the_overhang():
    variant = problems()["moment-distribution/unloaded-fixed-span-and-loaded-overhang"].variant()
    assert table_of(audit(variant, DISTRIBUTION)) == [
        ["DF", "0", "0.6667", "0.3333", "1", "0"],
        ["FEM", "", "", "−67.50", "67.50", ""],
        ["Overhang", "", "", "", "", "−120.00"],
        ["Release", "", "", "", "52.50", ""],
        ["Carry over", "", "", "26.25", "", ""],
        ["Balance", "", "27.50", "13.75", "", ""],
        ["Carry over", "13.75", "", "", "", ""],
        ["Sum", "13.75", "27.50", "−27.50", "120.00", "−120.00"],
    ]


def test_the_stiffness_is_the_one_whose_factors_are_asked():
    factors = [
        table_of(explain(problems()[f"examples/moment-distribution/{name}"].variant(), DISTRIBUTION))
        for name in ("two-span-fixed-and-roller-ends", "two-span-modified-stiffness")
    ]
    assert ["Release" in [row[0] for row in rows] for rows in factors] == [False, True]


def test_endless_rounds_in_symbols_are_summed_exactly():
    beam = (
        "type: beam, nodes: {A: 0, B: L, C: 2*L, D: 3*L}, supports: {A: pin, B: roller, C: roller, D: roller}"
    )
    variant = variant_of(f"{beam}, loads: [{{along: A-D, distributed: w}}]", "Mend(B-A)", SYMBOLS)
    [answer] = audit(variant, DISTRIBUTION).answers.values()
    assert number(answer.value).written() == "w*L^2/10"


def random_beam(rng):
    places = [0]
    for _ in range(8):
        places.append(places[-1] + rng.choice([1.5, 2, 3]))
    nodes = ", ".join(f"{name}: {x}" for name, x in zip("APBQCRDST", places, strict=True))
    first, last = rng.choice(["pin", "fixed"]), rng.choice(["roller", "fixed"])
    settling = f"{{type: roller, move: {{uy: {rng.choice([0, -0.01])}}}}}"
    factor, loads = rng.choice(["DF(C-D)", "DF(C-D, modified)"]), []
    for _ in range(4):
        start, end = rng.sample("APBQCRDST", 2)
        size, other = rng.randint(2, 20), rng.randint(-5, 20)
        kinds = [f"at: {start}, force: {size}", f"at: {start}, moment: {size}"]
        kinds += [f"along: {start}-{end}, distributed: {q}" for q in (size, [size, other])]
        loads.append(f"{{{rng.choice(kinds)}}}")
    return variant_of(
        f"type: beam, mirror: {rng.choice(['yes', 'no'])}, nodes: {{{nodes}}}, loads: [{', '.join(loads)}], "
        f"supports: {{A: {first}, B: {settling}, C: roller, D: {last}}}, EI: {{default: 9000, B-C: 20000}}",
        f"Mend(A-B), Mend(B-C), Mend(D-C), Ry(B), rz(C), FEM(C-B), '{factor}'",
    )


@pytest.mark.parametrize("seed", range(12))
def test_any_continuous_beam_adds_up_and_earns_full_marks(seed):
    variant = random_beam(random.Random(seed))
    for method in BOTH:
        solution = audit(variant, method)
        typed = {key: Plain()(answer.value.value) for key, answer in solution.answers.items()}
        assert mark(variant, typed).score == pytest.approx(1)
    *rows, sums = table_of(solution)[1:]
    for *entries, total in list(zip(*rows, sums, strict=True))[1:]:
        printed = [float(entry.replace("−", "-")) for entry in (*entries, total) if entry]
        place = 10 ** -max(len(entry.partition(".")[2]) for entry in (*entries, total))
        assert abs(sum(printed[:-1]) - printed[-1]) <= place * (len(printed) + 1) / 2


@pytest.mark.parametrize("method", BOTH)
@pytest.mark.parametrize(
    ("structure", "ask", "reason"),
    [
        (CLAMPED.replace("fixed", "pin"), "Ry(A)", "determinate"),
        (CLAMPED.replace(", B: fixed", ""), "rz(B)", "no end moments"),
        (CLAMPED, "degree", "Nothing that is asked"),
        (CLAMPED, "uy(A-B)", "single places"),
        (f"{PORTAL}, {FEET}, EA: 100", "Mend(A-B)", "not to stretch"),
        (f"{PORTAL}, supports: {{A: pin, B: pin, C: pin, D: pin}}", "Rx(B)", "held at both ends"),
    ],
)
def test_refusals_give_the_reason(method, structure, ask, reason):
    variant = variant_of(f"{structure}, loads: [{{along: A-B, distributed: 3}}]", ask)
    assert method not in fitting_methods(variant)
    with pytest.raises(Unfit, match=reason):
        explain(variant, method)


def test_hinge_forces_and_end_moments_follow_from_statics():
    beam = CLAMPED.replace("B: fixed", "B: roller")
    variant = variant_of(f"{beam}, hinges: [P], loads: [{{at: Q, force: 8}}]", "Fy(P-B), Fy(P-A), Mend(A-P)")
    assert answered(variant, "equilibrium") == pytest.approx([6, -6, -12])


NAMED = f"method: {DISTRIBUTION}"


def test_a_problem_that_names_the_distribution_has_its_sway_corrected():
    variant = variant_of(
        f"{PORTAL}, {FEET}, loads: [{{at: B, force: 14, direction: right}}]", "Mend(A-B), ux(B)", NAMED
    )
    assert answered(variant, DISTRIBUTION) == pytest.approx([-2 * 14 * 4 / 7, 5 * 14 * 64 / 84])


@pytest.mark.parametrize(
    "frame",
    [
        f"{PORTAL}, supports: {{A: pin, D: fixed}}, EI: 20000",
        f"{PORTAL}, {FEET}, hinges: [C]",
        f"{PORTAL.replace('D: [4, 0]', 'D: [7, 0]')}, {FEET}",
        f"{PORTAL.replace('[4, 0]', '[4, 1], E: [6, 4]').replace('D]', 'D, C-E]')}, {FEET}, mirror: yes",
    ],
)
def test_the_correction_takes_pins_hinges_sloping_legs_and_overhangs(frame):
    loads = "{along: A-B, distributed: 3, direction: right}, {along: B-C, distributed: 9}, {at: B, moment: 5}"
    loads += ", {at: E, force: 7}" * ("E:" in frame)
    audit(
        variant_of(f"{frame}, loads: [{loads}]", "Mend(B-A), Rx(D), Ry(A), ux(B), rz(B)", NAMED), DISTRIBUTION
    )


def test_a_reaction_comes_from_its_member_with_the_support_on_it():
    variant = problems()["examples/moment-distribution/portal-held-by-pinned-side-span"].variant()
    titles = [step.title for step in explain(variant, SLOPES).steps]
    between = titles[titles.index("End moments") + 1 : titles.index("Stiffnesses and distribution factors")]
    bodies = sorted(title.removeprefix("Equilibrium of ") for title in between)
    assert bodies == ["joint A", "the part AB", "the part CD", "the part CE"]
