format: 1
title: Simple beam with one force, in symbols
topic: beam-diagrams
difficulty: easy
text: |
  Find the reactions. Write the shear force and the bending moment as functions of the distance from A, and
  give the moment under the load.
parameters:
  P: {symbol: true, example: 7}
  a: {symbol: true, example: 2.3}
  b: {symbol: true, example: 4.1}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: n * a, B: n * a + b}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: k * P}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-B), as: expression}
  - {find: M(A-B), as: expression}
  - M(A-B, C)
expect:
  Ry(A): P * b / (a + b)
  Ry(B): P * a / (a + b)
  V(A-B, C, before): P * b / (a + b)
  V(A-B, C, after): -P * a / (a + b)
  M(A-B, a / 2): P * a * b / (2 * (a + b))
  M(A-B, C): P * a * b / (a + b)
  M(A-B, a + b / 3): 2 * P * a * b / (3 * (a + b))
