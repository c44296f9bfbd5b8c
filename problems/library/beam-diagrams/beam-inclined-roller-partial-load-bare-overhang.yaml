format: 1
title: Beam on an inclined roller with an unloaded overhang
topic: beam-diagrams
difficulty: medium
text: Find the reactions. Then draw the axial force, shear and moment diagrams.
parameters:
  a: {from: 1, to: 2.5, step: 0.5, example: 1.5}
  b: {from: 2, to: 4, step: 0.5, example: 2.5}
  c: {from: 1.5, to: 3, step: 0.5, example: 2}
  d: {from: 1.5, to: 2, step: 0.5, example: 1.5}
  q: {from: 4, to: 16, step: 1, example: 4.8}
  angle: {choices: [60, 70, 110, 120], example: 110}
structure:
  type: beam
  nodes: {A: 0, C: a, D: a + b, B: a + b + c, E: a + b + c + d}
  supports: {A: pin, B: {type: roller, direction: angle}}
  loads:
    - {along: C-D, distributed: q}
ask:
  - R(B)
  - Rx(A)
  - Ry(A)
  - {find: N(A-E), as: diagram, points: 2}
  - {find: V(A-E), as: diagram, points: 3}
  - {find: M(A-E), as: diagram, points: 3}
expect:
  Rx(A): 2.002
  Ry(A): 6.5
  R(B): 5.853
  N(A-E, B, before): -2.002
  N(A-E, B, after): 0
  V(A-E, C): 6.5
  V(A-E, B, before): -5.5
  V(A-E, B, after): 0
  zeros(V(C-D)): [1.354]
  M(A-E, A): 0
  M(A-E, C): 9.75
  M(A-E, 2.75): (9.75 + 11) / 2 + 3.75
  M(A-E, D): 11
  M(A-E, B): 0
  max(M(A-E)): 14.15
  argmax(M(A-E)): 2.854
