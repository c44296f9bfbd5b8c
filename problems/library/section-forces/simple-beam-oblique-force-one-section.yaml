format: 1
title: Section of a simple beam under an oblique force
topic: section-forces
difficulty: easy
text: |
  Find the reactions. Then cut the beam at K, draw the free body of the piece AK and write its equations of
  equilibrium. Solve them for the axial force, the shear force and the bending moment at the cut.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 2}
  b: {from: 1.5, to: 3, step: 0.5, example: 2}
  c: {from: 1.5, to: 4, step: 0.5, example: 2}
  P: {from: 10, to: 40, step: 1, example: 15}
  angle: {choices: [-30, -45, -60, -120, -135, -150], example: -60}
structure:
  type: beam
  nodes: {A: 0, K: a, C: a + b, B: a + b + c}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P, direction: angle}
ask:
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - {find: "free_body(A, K)", equations: yes, points: 4}
  - N(A-B, K)
  - V(A-B, K)
  - M(A-B, K)
expect:
  Rx(A): -7.5
  Ry(A): 4.330
  Ry(B): 8.660
  N(A-B, K): 7.5
  V(A-B, K): 4.330
  M(A-B, K): 8.660
