format: 1
title: Portal frame with wind on one column
topic: frame-diagrams
difficulty: easy
text: |
  Find the reactions. Then find the shear force at the foot of column AB, and the girder's bending moments
  at B and E.
parameters:
  h: {from: 3, to: 6, step: 0.5, example: 5}
  a: {from: 2, to: 4, step: 0.5, example: 2}
  b: {from: 2, to: 4, step: 0.5, example: 2}
  q: {from: 2, to: 8, step: 1, example: 5}
  P: {from: 10, to: 40, step: 5, example: 10}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], E: [a, h], C: [a + b, h], D: [a + b, 0]}
  members: [A-B-E-C-D]
  supports: {A: pin, D: roller}
  loads:
    - {along: A-B, distributed: q, direction: right}
    - {at: E, force: P}
require:
  - abs(Ry(A)) > 1
ask:
  - Rx(A)
  - Ry(A)
  - Ry(D)
  - V(A-B, A)
  - M(B-C, B)
  - M(B-C, E)
expect:
  Rx(A): -25
  Ry(A): -10.625
  Ry(D): 20.625
  V(A-B, A): 25
  V(A-B, B): 0
  M(A-B, A): 0
  M(A-B, 2): 40
  M(A-B, B): 62.5
  V(B-C, B): -10.625
  V(B-C, E, before): -10.625
  V(B-C, E, after): -20.625
  V(B-C, C): -20.625
  M(B-C, B): 62.5
  M(B-C, E, before): 41.25
  M(B-C, E, after): 41.25
  M(B-C, C): 0
  N(C-D, C): -20.625
  V(C-D, C): 0
