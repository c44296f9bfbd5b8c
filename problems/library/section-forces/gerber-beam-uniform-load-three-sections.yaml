format: 1
title: Three sections of a Gerber beam
topic: section-forces
difficulty: hard
text: |
  Draw the free body of the suspended span CD, and start from it to find the vertical reactions. Then find
  the shear force and the bending moment at K1, the shear force at K2 and the bending moment at K3.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 3}
  b: {from: 3, to: 5, step: 1, example: 4}
  c: {from: 2, to: 3, step: 1, example: 2}
  d: {from: 1.5, to: 2, step: 0.5, example: 2}
  e: {from: 1.5, to: 2, step: 0.5, example: 1}
  f: {from: 2, to: 3, step: 1, example: 2}
  g: {from: 3, to: 4, step: 1, example: 4}
  q: {from: 4, to: 16, step: 1, example: 5}
  L1: a + b + c
  L2: L1 + d + e
structure:
  type: beam
  nodes: {E: 0, A: a, K1: a + b, B: L1, K2: L1 + d, C: L2, K3: L2 + f, D: L2 + f + g}
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
  loads:
    - {along: E-D, distributed: q}
require:
  - abs(M(E-D, K1)) > 1
ask:
  - {find: "free_body(D, C)", points: 2}
  - Ry(D)
  - Ry(A)
  - Ry(B)
  - V(E-D, K1)
  - M(E-D, K1)
  - V(E-D, K2)
  - M(E-D, K3)
expect:
  Ry(A): 22.5
  Ry(B): 52.5
  Ry(D): 15
  V(E-D, C): 15
  N(E-D, K1): 0
  V(E-D, K1): -12.5
  M(E-D, K1): -32.5
  N(E-D, K2): 0
  V(E-D, K2): 20
  M(E-D, K2): -17.5
  N(E-D, K3): 0
  V(E-D, K3): 5
  M(E-D, K3): 20
