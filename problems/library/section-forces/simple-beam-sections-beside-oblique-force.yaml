format: 1
title: Sections on both sides of an oblique force
topic: section-forces
difficulty: easy
text: |
  Find the vertical reaction at A. Then find the shear force just left of C, the axial and shear forces
  just right of C, and the bending moments at C and K.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 2}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 1.5}
  c: {from: 1.5, to: 3, step: 0.5, example: 2.5}
  P: {from: 6, to: 30, step: 2, example: 8}
  angle: {choices: [210, 225, 240, 300, 315, 330], example: 240}
structure:
  type: beam
  nodes: {A: 0, C: a, K: a + b, B: a + b + c}
  supports: {A: roller, B: pin}
  loads:
    - {at: C, force: P, direction: angle}
ask:
  - Ry(A)
  - V(A-B, C, before)
  - N(A-B, C, after)
  - V(A-B, C, after)
  - M(A-B, C)
  - M(A-B, K)
expect:
  Ry(A): 4.619
  N(A-B, C, before): 0
  V(A-B, C, before): 4.619
  N(A-B, C, after): 4
  V(A-B, C, after): -2.309
  M(A-B, C): 9.238
  N(A-B, K): 4
  V(A-B, K): -2.309
  M(A-B, K): 5.774
