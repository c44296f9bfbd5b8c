"""Answers in symbols. The keys are textbook formulas."""

import pytest

from grader.marking import mark
from problems.problem import read_problem

# At the examples P = qL and a = b, so that many wrong formulas give the right numbers there.
SPAN = """
parameters:
  P: {symbol: true, example: 12}
  a: {symbol: true, example: 3}
  b: {symbol: true, example: 3}
structure:
  type: beam
  nodes: {A: 0, C: a, B: a + b}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: P}]
"""
CANTILEVER = """
parameters:
  P: {symbol: true, example: 12}
  q: {symbol: true, example: 2}
  M0: {symbol: true, example: 72}
  L: {symbol: true, example: 6}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: fixed}
  loads: [{at: B, force: P}, {along: A-B, distributed: q}, {at: B, moment: M0}]
"""
BUILT_IN = """
parameters:
  w: {symbol: true, example: 2}
  c: {symbol: true, example: 6}
  EI: {symbol: true, example: 1}
structure:
  type: beam
  nodes: {A: 0, B: c}
  supports: {A: fixed, B: fixed}
  EI: EI
  loads: [{along: A-B, distributed: w}]
"""
INCLINED = """
parameters:
  F: {symbol: true, example: 10}
  alpha: {symbol: true, example: 45}
structure:
  type: beam
  nodes: {A: 0, B: 2}
  supports: {A: fixed}
  loads: [{at: B, force: F, direction: alpha}]
"""
# At the examples, the spring gives only 0.15 % of the deflection.
SPRUNG = """
parameters:
  P: {symbol: true, example: 1}
  L: {symbol: true, example: 1}
  k: {symbol: true, example: 2000}
  EI: {symbol: true, example: 1}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: {type: pin, kr: k}}
  EI: EI
  loads: [{at: B, force: P}]
"""


def marked(body, ask, text):
    variant = read_problem(f'format: 1\ntitle: Test{body}ask: ["{ask}"]\n').variant()
    return mark(variant, {ask: text}).parts[ask]


def cases(*groups):
    return [(body, ask, text) for body, ask, texts in groups for text in texts.split(" | ")]


@pytest.mark.parametrize(
    ("body", "ask", "text"),
    cases(
        (SPAN, "Ry(A)", "Pb/(a+b) | P*b/(a + b) | P - Pa/(a+b) | P/(1+a/b) | pb/(a+b) up | Ay = Pb/(b+a) kN"),
        (SPAN, "Ry(A)", "Pb(a-b)/(a²-b²) | P b (a+b)^-1 | P·b÷[a+b] | Pb/√((a+b)²)"),
        (SPAN, "argmax(M(A-B))", "a | x = a | (a+b) - b"),
        (SPAN, "uy(C)", "-Pa²b²/(3EI(a+b)) | -Pa^2b^2/3(a+b) | Pa²b²/3EI(a+b) down | -P(ab)^2/(3*E*I*(a+b))"),
        (CANTILEVER, "Ry(A)", "P + qL | Lq+P | p+ql | P + qℓ | (P + q L) ↑"),
        (CANTILEVER, "Rm(A)", "PL+qL²/2-M0 | PL + 1/2 qL^2 - M_0 | L(P+0.5qL)-M₀ | M0-PL-0,5qL² cw"),
        (CANTILEVER, "Rm(A)", "PL + ½qL² − Mo | PL + qL**2/2 - M_{0}"),
        (CANTILEVER, "uy(B)", "M0L²/2EI - PL³/3EI - qL⁴/8EI | 0.5M0 L^2 - 0.333PL^3 - 0.125qL^4"),
        (CANTILEVER, "uy(B)", "(12M0L^2 - 8PL^3 - 3qL^4)/24/E/I"),
        (CANTILEVER, "Rx(A)", "0 | 0 kN | P - P"),
        (BUILT_IN, "Rm(A)", "wc²/12 | wc^2/12 ccw | 0.0833wc² | w c c/12 | cw c/12 ↺"),
        (BUILT_IN, "Rm(B)", "-wc²/12 | wc²/12 cw | wc²/12 (cw)"),
        (BUILT_IN, "Ry(A)", "cw/2 | 0.5cw | 0.5 w c"),
        (BUILT_IN, "min(uy(A-B))", "-wc^4/384EI | -0.0026wc⁴/(E I) | wc^4/(384*E*I) down"),
        (BUILT_IN, "zeros(M(A-B))", "0.211c; 0.789c | c(3+√3)/6, c(3-√3)/6 | c/2 - c/√12 and c/2 + √3c/6"),
        (INCLINED, "load_x", "F cos(alpha) | F*cos(alpha*deg) | Fcosα | F cos α | F sin(90-α) | F cos(α°)"),
        (INCLINED, "load_x", "F sin(90° - alpha) | F sin(pi/2 - alpha) | F√(1 - sin²α) | F sin 2α/(2 sin α)"),
        (INCLINED, "load_moment(A)", "2F sin(alpha) | 2 F sin α kNm | 4F sin α sin 30°"),
        (INCLINED, "load_x", "F√2cosα/√2 | Fcos45°√2 cos α | Fsqrt4 cos(α)/2 | F cos² α/cos α"),
        (SPRUNG, "uy(B)", "-PL^3/3EI - PL^2/k"),
    ),
)
def test_any_equivalent_form_is_right(body, ask, text):
    assert marked(body, ask, text).verdict == "correct"


@pytest.mark.parametrize(
    ("body", "ask", "text"),
    cases(
        (SPAN, "Ry(A)", "P/2 | Pa/(a+b) | 6 | 2b | 1.03Pb/(a+b) | P/(a-b) | P√(a-b)"),
        (SPAN, "Ry(A)", "P/2 + 1.00e9P - 1.00e9P + P/20"),
        (SPAN, "argmax(M(A-B))", "b | (a+b)/2 | 3"),
        (CANTILEVER, "Ry(A)", "2P | 2qL | P + M0/L | 24"),
        (CANTILEVER, "Rm(A)", "qL²/2 | PL/2"),
        (CANTILEVER, "Rx(A)", "P - qL"),
        (BUILT_IN, "min(uy(A-B))", "-wc^4/384 | -wc^4 EI/384"),
        (INCLINED, "load_x", "F sin(alpha) | F/√2 | F cos(alpha rad)"),
        (SPRUNG, "uy(B)", "-PL^3/3EI"),
    ),
)
def test_agreeing_at_the_examples_is_not_enough(body, ask, text):
    assert marked(body, ask, text).verdict == "wrong"


@pytest.mark.parametrize(
    ("body", "ask", "text", "cause"),
    [
        (SPAN, "Ry(A)", "Pb/L", '"L" is not made of this problem\'s symbols: P, a, b.'),
        (CANTILEVER, "Rm(A)", "qL2/2", "For a power, use ^"),
        (CANTILEVER, "Ry(A)", "-P down", "sign together with"),
        (CANTILEVER, "Ry(A)", "P + qL lb", "has no unit"),
        (CANTILEVER, "Ry(A)", "P/0", "divides by zero"),
        (CANTILEVER, "Ry(A)", "P*9^9^9", "too large"),
        (CANTILEVER, "Ry(A)", "P + qL +", '"P + qL +" cannot be read'),
        (CANTILEVER, "uy(B)", "PL³ EI/3", "not a multiple of 1/EI"),
        (INCLINED, "load_x", "F cos(45)", "degrees or radians"),
        (INCLINED, "load_x", "F cos 45", "degrees or radians"),
    ],
)
def test_what_cannot_be_read_is_told_why(body, ask, text, cause):
    result = marked(body, ask, text)
    assert result.verdict == "unreadable"
    assert cause in result.feedback


def test_one_of_two_places_earns_half():
    assert marked(BUILT_IN, "zeros(M(A-B))", "0.211c; 2c/3").score == 0.5
