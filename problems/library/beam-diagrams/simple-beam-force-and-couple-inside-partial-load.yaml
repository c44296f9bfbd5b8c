format: 1
title: Simple beam with a force, a partial uniform load and a couple
topic: beam-diagrams
difficulty: medium
text: Find the vertical reactions. Then draw the shear and moment diagrams.
parameters:
  a: {from: 2, to: 3.5, step: 0.5, example: 3}
  b: {from: 2, to: 3, step: 0.5, example: 2}
  c: {from: 2, to: 3.5, step: 0.5, example: 3}
  P: {from: 10, to: 30, step: 5, example: 15}
  q: {from: 2, to: 8, step: 1, example: 3}
  M0: {from: 10, to: 25, step: 5, example: 15}
  turn: {choices: [clockwise, counterclockwise], example: clockwise}
structure:
  type: beam
  nodes: {A: 0, C: a, D: a + b, B: a + b + c}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P}
    - {along: C-B, distributed: q}
    - {at: D, moment: M0, direction: turn}
require:
  - abs(V(A-B, C, after)) > 0.5
  - abs(M(A-B, D, before)) > 1
  - abs(M(A-B, D, after)) > 1
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-B), as: diagram, points: 3}
  - {find: M(A-B), as: diagram, points: 3}
expect:
  Rx(A): 0
  Ry(A): 12.19
  Ry(B): 17.81
  absmax(N(A-B)): 0
  V(A-B, C, before): 12.19
  V(A-B, C, after): -2.81
  V(A-B, B): -17.81
  M(A-B, A): 0
  M(A-B, C): 36.57
  M(A-B, 4): (36.57 + 24.93) / 2 + 1.5
  M(A-B, D, before): 24.93
  M(A-B, D, after): 39.93
  M(A-B, 6.5): 39.93 / 2 + 3.375
  M(A-B, B): 0
