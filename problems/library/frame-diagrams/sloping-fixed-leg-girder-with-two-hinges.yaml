format: 1
title: Frame with a sloping fixed leg and two hinges in the girder
topic: frame-diagrams
difficulty: hard
text: |
  Use the hinges to find the vertical and horizontal reactions at D and the moment reaction at A. Then draw
  the moment diagram of each member.
parameters:
  a: {from: 2, to: 4, step: 1, example: 3}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  b: {from: 1.5, to: 3, step: 0.5, example: 2}
  L: {from: 5, to: 8, step: 1, example: 8}
  c: {from: 1.5, to: 3, step: 0.5, example: 2}
  q: {from: 2, to: 12, step: 1, example: 2}
  span: a + b + L + c
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [a, h], H1: [a + b, h], H2: [a + b + L, h], C: [span, h], D: [span, 0]}
  members: [A-B-C-D]
  hinges: [H1, H2]
  supports: {A: fixed, D: pin}
  loads:
    - {along: H1-H2, distributed: q}
require:
  - a != c
ask:
  - Ry(D)
  - Rx(D)
  - Rm(A)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 2}
expect:
  Rx(A): 4
  Ry(A): 8
  Rm(A): 24
  Rx(D): -4
  Ry(D): 8
  N(A-B, A): -8.8
  V(A-B, A): 1.6
  M(A-B, A): -24
  M(A-B, B): -16
  N(B-C, C): -4
  V(B-C, B): 8
  V(B-C, C): -8
  M(B-C, B): -16
  M(B-C, C): -16
  N(C-D, C): -8
  V(C-D, C): 4
  M(C-D, C): -16
