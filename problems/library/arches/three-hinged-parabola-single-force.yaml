format: 1
title: Three-hinged parabolic arch with a single force
topic: arches
difficulty: medium
text: |
  The arch is a parabola with its crown at the hinge C. Draw the free bodies of the whole arch and of the
  half CB. Find the vertical reactions, the horizontal reaction at A and the bending moment under the load.
  Then find the bending moment and the axial force at the quarter point E.
parameters:
  L: {from: 16, to: 32, step: 4, example: 20}
  f: {from: 4, to: 8, step: 1, example: 5}
  k: {choices: [0.2, 0.25, 0.3], example: 0.2}
  P: {from: 40, to: 160, step: 10, example: 100}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [k * L, 4 * f * k * (1 - k)], C: [L / 2, f], E: [3 * L / 4, 3 * f / 4], B: [L, 0]}
  arcs: {A-D-C-E-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {at: D, force: P}
ask:
  - {find: free_body, points: 2}
  - {find: "free_body(B, C)", points: 2}
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - M(A-B, D)
  - M(A-B, E)
  - N(A-B, E)
expect:
  Ry(A): P * (1 - k)
  Ry(B): P * k
  Rx(A): P * k * L / (2 * f)
  M(A-B, D): P * L * k * (1 - k) * (1 - 2 * k)
  M(A-B, E): -P * k * L / 8
  N(A-B, E): -P * k * (L / (2 * f) * cos(atan(2 * f / L)) + sin(atan(2 * f / L)))
