format: 1
title: Portal frame with two side forces and a loaded girder
topic: frame-diagrams
difficulty: medium
text: |
  Find the reactions. Then draw the moment diagram of each member. From the moments, sketch the deflected
  shape.
parameters:
  a: {from: 2, to: 3.5, step: 0.5, example: 3}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  L: {from: 5, to: 8, step: 0.5, example: 5}
  P1: {from: 5, to: 20, step: 5, example: 10}
  P2: {from: 10, to: 25, step: 5, example: 20}
  q: {from: 12, to: 24, step: 1, example: 15}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], E: [0, a], B: [0, a + b], C: [L, a + b], D: [L, 0]}
  members: [A-E-B-C-D]
  supports: {A: pin, D: roller}
  loads:
    - {at: E, force: P1, direction: right}
    - {at: B, force: P2, direction: right}
    - {along: B-C, distributed: q}
require:
  - Ry(A) > q / 2
ask:
  - Rx(A)
  - Ry(A)
  - Ry(D)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
  - {find: M(C-D), as: diagram}
  - {find: shape, points: 2}
expect:
  Rx(A): -30
  Ry(A): 11.5
  Ry(D): 63.5
  N(A-B, A): -11.5
  V(A-B, A): 30
  V(A-B, E, before): 30
  M(A-B, A): 0
  M(A-B, E): 90
  M(A-B, B): 130
  V(B-C, B): 11.5
  V(B-C, C): -63.5
  zeros(V(B-C)): [0.76]
  M(B-C, B): 130
  M(B-C, C): 0
  max(M(B-C)): 134.41
