format: 1
title: Cantilever loaded uniformly over its whole length
topic: beam-diagrams
difficulty: easy
text: |
  Find the vertical and moment reactions at A. Write the shear force and the bending moment as functions of
  the distance from A, and give the bending moment at K.
parameters:
  a: {from: 1, to: 3, step: 0.5, example: 1.85}
  b: {from: 1, to: 3, step: 0.5, example: 1.85}
  q: {from: 3, to: 20, step: 1, example: 8.2}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, K: a, B: a + b}
  supports: {A: fixed}
  loads:
    - {along: A-B, distributed: q}
ask:
  - Ry(A)
  - Rm(A)
  - {find: V(A-B), as: expression, points: 2}
  - {find: M(A-B), as: expression, points: 2}
  - M(A-B, K)
expect:
  absmax(N(A-B)): 0
  V(A-B, A): 30.34
  V(A-B, B): 0
  M(A-B, A): -56.13
  M(A-B, 1.85): -56.13 / 2 + 14.03
  M(A-B, B): 0
