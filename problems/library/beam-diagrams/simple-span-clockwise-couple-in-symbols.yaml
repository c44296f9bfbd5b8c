format: 1
title: Simple beam with a couple, in symbols
topic: beam-diagrams
difficulty: easy
text: Find the reaction at A and sketch the shear and moment diagrams. Give the bending moment on each side of the couple.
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
  - M(A-B, C, before)
  - M(A-B, C, after)
expect:
  Ry(A): -M0 / (a + b)
  Ry(B): M0 / (a + b)
  V(A-B, A): -M0 / (a + b)
  V(A-B, B): -M0 / (a + b)
  M(A-B, A): 0
  M(A-B, C, before): -M0 * a / (a + b)
  M(A-B, C, after): M0 * b / (a + b)
  M(A-B, B): 0
