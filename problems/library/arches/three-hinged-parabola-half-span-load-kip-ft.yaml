format: 1
title: Three-hinged arch loaded on half its span, in kip and ft
topic: arches
difficulty: medium
text: |
  The arch is a parabola with its crown at the hinge C, and the load is per foot of span. Draw the free body
  of the half AC. Find the vertical reactions and the horizontal reaction at A, and the bending moment and
  axial force at the quarter point D.
units: {force: kip, length: ft}
parameters:
  L: {from: 64, to: 120, step: 8, example: 80}
  f: {from: 16, to: 32, step: 4, example: 20}
  w: {from: 1, to: 4, step: 0.5, example: 2}
  loaded: {choices: [A-C, C-B]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [L / 4, 3 * f / 4], C: [L / 2, f], B: [L, 0]}
  arcs: {A-D-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: loaded, distributed: w, projected: true}
ask:
  - {find: "free_body(A, C)", points: 2}
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - M(A-B, D)
  - N(A-B, D)
expect:
  Ry(A): 3 * w * L / 8
  Ry(B): w * L / 8
  Rx(A): w * L^2 / (16 * f)
  M(A-B, D): w * L^2 / 64
  N(A-B, D): -w * L^2 / (16 * f) * sqrt(1 + (2 * f / L)^2)
