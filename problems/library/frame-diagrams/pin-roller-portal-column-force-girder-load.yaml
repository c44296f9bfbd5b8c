format: 1
title: Portal on a pin and a roller, pushed on one column
topic: frame-diagrams
difficulty: medium
text: |
  Find the reactions. Then draw the shear diagram of the girder, and the moment diagram of each member.
parameters:
  a: {from: 2, to: 4, step: 0.5, example: 3}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  L: {from: 6, to: 10, step: 1, example: 10}
  P: {from: 4, to: 16, step: 2, example: 4}
  q: {from: 2, to: 10, step: 1, example: 1.2}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], C: [0, a], D: [0, a + b], E: [L, a + b], B: [L, 0]}
  members: [A-C-D-E-B]
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P, direction: right}
    - {along: D-E, distributed: q}
require:
  - Ry(A) > 2
ask:
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - {find: V(D-E), as: diagram, points: 2}
  - {find: M(A-D), as: diagram, points: 2}
  - {find: M(D-E), as: diagram, points: 3}
  - {find: M(E-B), as: diagram}
expect:
  Rx(A): -4
  Ry(A): 4.8
  Ry(B): 7.2
  N(A-D, A): -4.8
  N(A-D, D): -4.8
  N(D-E, D): 0
  N(E-B, B): -7.2
  V(A-D, C, before): 4
  V(A-D, C, after): 0
  V(D-E, D): 4.8
  V(D-E, E): -7.2
  zeros(V(D-E)): [4]
  absmax(V(E-B)): 0
  M(A-D, A): 0
  M(A-D, C): 12
  M(A-D, D): 12
  M(D-E, D): 12
  M(D-E, 5): 12 / 2 + 15
  M(D-E, E): 0
  absmax(M(E-B)): 0
  max(M(D-E)): 21.6
  argmax(M(D-E)): 4
