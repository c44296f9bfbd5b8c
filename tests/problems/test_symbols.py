"""Answers in symbols, against the formulas that textbooks print."""

from pathlib import Path

import pytest

from problems.answers import answer_text, json_record, solve_many
from problems.checking import check_problem
from problems.errors import ProblemError
from problems.expressions.evaluation import evaluate
from problems.expressions.parsing import parse_expression
from problems.problem import load_problem
from tests.problems.written import answers, problem_of

EXAMPLES = {
    "q": 3,
    "P": 7,
    "L": 5.3,
    "a": 3.1,
    "b": 1.7,
    "h": 1.3,
    "r": 2.3,
    "EI": 1900,
    "k": 40,
    "alpha": 27,
}
SYMBOLS = "parameters:\n" + "".join(f"  {n}: {{symbol: true, example: {v}}}\n" for n, v in EXAMPLES.items())
SPAN = "type: beam, nodes: {A: 0, C: L / 2, B: L}, "
SIMPLE = SPAN + "supports: {A: pin, B: roller}, "
OFFSET = "type: beam, nodes: {A: 0, C: a, B: a + b}, loads: [{at: C, force: P}], "
UNIFORM = "loads: [{along: A-B, distributed: q}]"
QUARTER = "type: frame, nodes: {A: [r, 0], K: [r / sqrt(2), r / sqrt(2)], B: [0, r]}, arcs: {A-K-B: circle}, "
HALF = """type: frame, nodes: {A: [-r, 0], C: [0, r], B: [r, 0]}, arcs: {A-C-B: circle},
    supports: {A: pin, B: pin}, """
PARABOLA = """type: frame, nodes: {A: [0, 0], K: [L / 4, 3 * h / 4], C: [L / 2, h], B: [L, 0]},
    arcs: {A-C-B: parabola}, supports: {A: pin, B: pin}, """
SNOW = "loads: [{along: A-B, distributed: q, projected: true}]"

CASES = {
    "simple span": (
        SIMPLE + UNIFORM,
        {
            "max(M(A-B))": "q*L^2/8",
            "uy(C)": "-5*q*L^4/384",
            "zeros(V(A-B))": ["L/2"],
            "Rx(A)": "0",
            "degree": 0,
        },
    ),
    "cantilever": (
        SPAN + "supports: {A: fixed}, EI: EI, loads: [{at: B, force: P, direction: up}]",
        {"uy(B)": "P*L^3/(3*EI)"},
    ),
    "propped cantilever": (
        SPAN + "supports: {A: fixed, B: roller}, " + UNIFORM,
        {"Ry(B)": "3*q*L/8", "max(M(A-B))": "9*q*L^2/128", "argmin(uy(A-B))": "L*(15 - sqrt(33))/16"},
    ),
    "triangular load": (
        SIMPLE + "loads: [{along: A-B, distributed: [0, q]}]",
        {"max(M(A-B))": "sqrt(3)*q*L^2/27", "argmax(M(A-B))": "sqrt(3)*L/3", "absmax(V(A-B))": "q*L/3"},
    ),
    "offset force": (
        OFFSET + "supports: {A: pin, B: roller}",
        {"max(M(A-B))": "P*a*b/(a + b)", "uy(C)": "-P*a^2*b^2/(3*(a + b))", "argmax(M(A-B))": "a"},
    ),
    "offset force between walls": (
        OFFSET + "supports: {A: fixed, B: fixed}",
        {"Ry(A)": "P*b^2*(3*a + b)/(a + b)^3"},
    ),
    "spring prop": (
        SPAN + "supports: {A: fixed, B: {type: spring, ky: k}}, EI: EI, loads: [{at: B, force: P}]",
        {"uy(B)": "-P*L^3/(3*EI + k*L^3)"},
    ),
    "sine load": (
        SIMPLE + "loads: [{along: A-B, distributed: q * sin(pi * x / L)}]",
        {"Ry(A)": "q*L/pi", "max(M(A-B))": "q*L^2/pi^2", "min(uy(A-B))": "-q*L^4/pi^4"},
    ),
    "force at an angle": (
        SIMPLE + "loads: [{at: C, force: P, direction: -alpha}]",
        {"Rx(A)": "-P*cos(alpha*deg)", "M(A-B, C)": "P*L*sin(alpha*deg)/4"},
    ),
    "force at 20 degrees": (
        SIMPLE + "loads: [{at: C, force: P, direction: -20}]",
        {"Ry(B)": "P*sin(20*deg)/2"},
    ),
    "two bars": (
        """type: truss, nodes: {A: [0, 0], C: [a, h], B: [2 * a, 0]}, members: [A-C-B],
        supports: {A: pin, B: pin}, loads: [{at: C, force: P}]""",
        {"N(A-C)": "-P*sqrt(a^2 + h^2)/(2*h)", "Rx(A)": "P*a/(2*h)"},
    ),
    "pinned portal": (
        """type: frame, nodes: {A: [0, 0], C: [0, h], D: [L, h], B: [L, 0]}, members: [A-C-D-B],
        supports: {A: pin, B: pin}, loads: [{along: C-D, distributed: q}]""",
        {"Rx(A)": "q*L^3/(4*h*(3*L + 2*h))", "DF(C-D)": "h/(L + h)", "FEM(C-D)": "-q*L^2/12"},
    ),
    "quarter circle": (
        QUARTER + "supports: {A: fixed}, loads: [{at: B, force: P}]",
        {"uy(B)": "-pi*P*r^3/4", "ux(B)": "-P*r^3/2", "rz(B)": "P*r^2", "N(A-B, K)": "-sqrt(2)*P/2"},
    ),
    "two-hinged semicircle": (
        HALF + "loads: [{at: C, force: P}]",
        {"Rx(A)": "P/pi", "M(A-B, C)": "P*r*(pi - 2)/(2*pi)"},
    ),
    "three-hinged semicircle": (
        HALF + "hinges: [C], " + SNOW,
        {"Rx(A)": "q*r/2", "min(M(A-B))": "-q*r^2/8", "argmin(M(A-B))": "pi*r/6"},
    ),
    "three-hinged parabola": (
        PARABOLA + "hinges: [C], " + SNOW,
        {"Rx(A)": "q*L^2/(8*h)", "absmax(M(A-B))": "0"},
    ),
    "snow on half of it": (
        PARABOLA + "hinges: [C], " + SNOW.replace("A-B", "A-C"),
        {"Rx(A)": "q*L^2/(16*h)", "M(A-B, K)": "q*L^2/64", "min(M(A-B))": "-q*L^2/64"},
    ),
    "influence lines": (
        SPAN + "supports: {A: fixed, B: roller}",
        {"influence(Ry(B), A-B, C)": "5/16", "max(influence(Rm(A), A-B))": "sqrt(3)*L/9"},
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_printed_as_in_a_textbook(case):
    structure, expected = CASES[case]
    found = answers(structure, *expected, "classification", more=SYMBOLS)
    assert dict(zip(expected, found, strict=False)) == expected


def test_moving_loads():
    more = SYMBOLS + "trains: {pair: {loads: [P, P], gaps: [b]}, lane: {loads: [P], uniform: q}}"
    asked = [
        f"{name}(moving(M(A-B), A-B, {train}))" for train in ("pair", "lane") for name in ("max", "argmax")
    ]
    found = answers(SIMPLE, *asked, "max(moving(Ry(A), A-B, lane))", more=more)
    assert found == ["P*(2*L - b)^2/(8*L)", "(2*L - b)/4", "L*(q*L + 2*P)/8", "L/2", "(q*L + 2*P)/2"]


def test_a_function_in_symbols():
    assert answers(SIMPLE + UNIFORM, "M(A-B)", more=SYMBOLS) == [
        {"from": "0", "to": "L", "expression": "q*L*x/2 - q*x^2/2"}
    ]


def test_a_root_with_no_closed_form_is_a_decimal_multiple():
    structure = SPAN + "supports: {A: fixed, B: roller}, loads: [{along: A-B, distributed: q * (x / L)^2}]"
    place = answers(structure, "argmin(uy(A-B))", more=SYMBOLS)
    assert place.startswith("0.6")
    assert place.endswith("*L")


def test_what_has_no_closed_form_is_refused():
    with pytest.raises(ProblemError, match="no closed form"):
        answers(PARABOLA + "loads: [{at: C, force: P}]", "Rx(A)", more=SYMBOLS)
    with pytest.raises(ProblemError, match="Add a node where it changes"):
        answers(SIMPLE + "loads: [{along: A-B, distributed: q * abs(x - L / 3)}]", "Ry(A)", more=SYMBOLS)


def test_pages_typeset_them_and_show_the_conditions_between_them():
    asks = "ask: [Ry(A), uy(C), Rx(A)]\nrequire: [a > b]\n"
    variant = problem_of(f"structure: {{{OFFSET}supports: {{A: pin, B: roller}}}}\n{asks}{SYMBOLS}").variant()
    texts = [answer_text(variant, part) for part in variant.parts]
    assert texts == ["Pb/(a + b)", "−Pa²b²/(3EI(a + b))", "0"]
    assert variant.statement == "Take a > b."


def test_numbers_vary_beside_symbols_and_stay_exact():
    problem = problem_of("""
        parameters: {P: {symbol: true}, L: {symbol: true}, k: {choices: [1 / 3, sqrt(2), 0.7]}}
        structure: {type: beam, nodes: {A: 0, B: k * L}, supports: {A: fixed}, loads: [{at: B, force: P}]}
        ask: [Rm(A)]
    """)
    found = {record["answers"]["Rm(A)"] for batch in solve_many(problem, range(20)) for record in batch}
    assert found == {"P*L/3", "sqrt(2)*P*L", "7*P*L/10"}


def test_check_is_not_fooled_by_a_coincidence_at_the_examples():
    problem = problem_of(f"""
        parameters: {{q: {{symbol: true, example: 2}}, L: {{symbol: true, example: 2}}}}
        structure: {{{SIMPLE}{UNIFORM}}}
        expect: {{Ry(A): q}}
    """)
    assert "Ry(A) is qL/2, but q is expected" in str(check_problem(problem).faults[0])


SYMBOLIC = [
    p
    for p in sorted(Path(__file__).parent.parent.glob("examples/*/*.yaml"))
    if "symbol: true" in p.read_text("utf-8")
]


@pytest.mark.parametrize("path", SYMBOLIC, ids=lambda path: path.stem)
def test_printed_answers_read_back_as_the_float_solver_s(path):
    variant = load_problem(path).variant()
    exact, numeric = json_record(variant)["answers"], json_record(variant.numeric)["answers"]

    def value(text):
        return evaluate(parse_expression(text), variant.numeric.values)

    for key, wanted in numeric.items():
        if key not in ("degree", "classification"):
            found = list(map(value, exact[key])) if isinstance(wanted, list) else value(exact[key])
            assert found == pytest.approx(wanted, rel=1e-9), key
