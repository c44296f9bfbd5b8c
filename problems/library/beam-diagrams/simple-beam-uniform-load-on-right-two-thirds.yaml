format: 1
title: Simple beam loaded over part of its span
topic: beam-diagrams
difficulty: easy
text: |
  Find the vertical reactions, and write the shear force and the bending moment as functions of the distance
  from A. From those, find the place and size of the largest sagging moment.
parameters:
  a: {from: 1, to: 3, step: 0.5, example: 1.5}
  b: {from: 3, to: 6, step: 0.5, example: 3}
  q: {from: 4, to: 20, step: 1, example: 5.7}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: a, B: a + b}
  supports: {A: pin, B: roller}
  loads:
    - {along: C-B, distributed: q}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-B), as: expression}
  - {find: M(A-B), as: expression}
  - {find: argmax(M(A-B)), label: Distance from A to the largest sagging moment}
  - {find: max(M(A-B)), label: Largest sagging moment}
expect:
  Rx(A): 0
  Ry(A): 5.7
  Ry(B): 11.4
  absmax(N(A-B)): 0
  V(A-B, A): 5.7
  V(A-B, C): 5.7
  V(A-B, B): -11.4
  zeros(V(A-B)): [2.5]
  M(A-B, A): 0
  M(A-B, C): 8.55
  M(A-B, 3): 8.55 / 2 + 6.413
  M(A-B, B): 0
  max(M(A-B)): 11.4
  argmax(M(A-B)): 2.5
