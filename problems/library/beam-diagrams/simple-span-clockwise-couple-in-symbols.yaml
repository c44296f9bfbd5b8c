format: 1
title: Simple beam with a couple, in symbols
topic: beam-diagrams
difficulty: easy
text: Find the vertical reaction at A. Then draw the shear and moment diagrams.
parameters:
  M0: {symbol: true, example: 13}
  a: {symbol: true, example: 2.3}
  b: {symbol: true, example: 4.1}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3]}
  turn: {choices: [clockwise, counterclockwise]}
structure:
  type: beam
  nodes: {A: 0, C: n * a, B: n * a + b}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, moment: k * M0, direction: turn}
ask:
  - Ry(A)
  - {find: V(A-B), as: diagram, points: 3}
  - {find: M(A-B), as: diagram, points: 3}
expect:
  Ry(A): -M0 / (a + b)
  Ry(B): M0 / (a + b)
  V(A-B, A): -M0 / (a + b)
  V(A-B, B): -M0 / (a + b)
  M(A-B, A): 0
  M(A-B, C, before): -M0 * a / (a + b)
  M(A-B, C, after): M0 * b / (a + b)
  M(A-B, B): 0
