format: 1
title: Two-hinged parabolic arch with unequal loads on its halves
topic: arches
difficulty: hard
text: |
  The parabolic arch has constant EI, and its axial shortening may be ignored. The loads are per metre of span.
  Split them into a symmetric and an antisymmetric part, and find the thrust of each. Give the reactions and the
  bending moment and axial force at the quarter point D.
parameters:
  L: {from: 20, to: 40, step: 4, example: 32}
  f: {from: 5, to: 9, step: 1, example: 8}
  q1: {from: 20, to: 36, step: 2, example: 24}
  q2: {from: 6, to: 14, step: 2, example: 10}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [L / 4, 3 * f / 4], C: [L / 2, f], B: [L, 0]}
  arcs: {A-D-C-B: parabola}
  supports: {A: pin, B: pin}
  loads:
    - {along: A-C, distributed: q1, projected: true}
    - {along: C-B, distributed: q2, projected: true}
ask:
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - M(A-B, D)
  - N(A-B, D)
expect:
  Ry(A): (3 * q1 + q2) * L / 8
  Ry(B): (q1 + 3 * q2) * L / 8
  Rx(A): (q1 + q2) * L^2 / (16 * f)
  M(A-B, D): (q1 - q2) * L^2 / 64
  N(A-B, D): -(q1 + q2) * L^2 / (16 * f) * sqrt(1 + (2 * f / L)^2)
