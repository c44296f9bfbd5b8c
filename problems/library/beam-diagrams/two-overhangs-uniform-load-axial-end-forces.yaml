format: 1
title: Beam with two overhangs, a uniform load and axial end forces
topic: beam-diagrams
difficulty: medium
text: Find the reactions. Then draw the axial force, shear and moment diagrams.
parameters:
  a: {from: 1, to: 2, step: 0.5, example: 1.5}
  L: {from: 5.5, to: 8, step: 0.5, example: 6}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  q: {from: 3, to: 12, step: 1, example: 4.2}
  P1: {from: 5, to: 30, step: 5, example: 10}
  P2: {from: 5, to: 30, step: 5, example: 15}
  flip: {choices: [no, yes]}
require:
  - P1 != P2
  - L > 1.4 * (a + b)
structure:
  type: beam
  mirror: flip
  nodes: {C: 0, A: a, B: a + L, D: a + L + b}
  supports: {A: pin, B: roller}
  loads:
    - {along: C-D, distributed: q}
    - {at: C, force: P1, direction: right}
    - {at: D, force: P2, direction: left}
ask:
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - {find: N(C-D), as: diagram, points: 2}
  - {find: V(C-D), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 3}
expect:
  Rx(A): 5
  Ry(A): 18.29
  Ry(B): 21.61
  N(C-D, A, before): -10
  N(C-D, A, after): -15
  V(C-D, C): 0
  V(C-D, A, before): -6.3
  V(C-D, A, after): 11.99
  V(C-D, B, before): -13.21
  V(C-D, B, after): 8.4
  V(C-D, D): 0
  zeros(V(A-B)): [2.855]
  M(C-D, C): 0
  M(C-D, 0.75): -4.725 / 2 + 1.181
  M(C-D, A): -4.725
  M(C-D, 4.5): -(4.725 + 8.4) / 2 + 18.9
  M(C-D, B): -8.4
  M(C-D, 8.5): -8.4 / 2 + 2.1
  M(C-D, D): 0
  max(M(C-D)): 12.39
  argmax(M(C-D)): 4.355
