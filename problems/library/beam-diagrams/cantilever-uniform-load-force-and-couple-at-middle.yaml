format: 1
title: Uniformly loaded cantilever with a force and a couple at one point
topic: beam-diagrams
difficulty: medium
text: Find the vertical and moment reactions at A. Then draw the shear and moment diagrams.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 2.4}
  b: {from: 2, to: 3, step: 0.5, example: 2.4}
  q: {from: 2, to: 8, step: 1, example: 3}
  P: {from: 4, to: 16, step: 2, example: 4}
  M0: {from: 5, to: 20, step: 5, example: 5}
  turn: {choices: [clockwise, counterclockwise], example: clockwise}
structure:
  type: beam
  nodes: {A: 0, B: a, C: a + b}
  supports: {A: fixed}
  loads:
    - {along: A-C, distributed: q}
    - {at: B, force: P}
    - {at: B, moment: M0, direction: turn}
require:
  - abs(M(A-C, B, before)) > 1
ask:
  - Ry(A)
  - Rm(A)
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  absmax(N(A-C)): 0
  V(A-C, A): 18.4
  V(A-C, B, before): 11.2
  V(A-C, B, after): 7.2
  V(A-C, C): 0
  M(A-C, A): -49.16
  M(A-C, 1.2): -(49.16 + 13.64) / 2 + 2.16
  M(A-C, B, before): -13.64
  M(A-C, B, after): -8.64
  M(A-C, 3.6): -8.64 / 2 + 2.16
  M(A-C, C): 0
