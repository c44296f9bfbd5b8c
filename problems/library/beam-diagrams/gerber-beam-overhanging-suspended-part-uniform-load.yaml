format: 1
title: Gerber beam whose suspended part overhangs
topic: beam-diagrams
difficulty: hard
text: Find the vertical reactions, starting with the part EB. Then draw the shear and moment diagrams.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 3}
  b: {from: 4, to: 6, step: 0.5, example: 4}
  c: {from: 2, to: 4, step: 0.5, example: 4}
  d: {from: 5, to: 7, step: 0.5, example: 5}
  q: {from: 4, to: 16, step: 1, example: 6}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {E: 0, A: a, B: a + b, C: a + b + c, D: a + b + c + d}
  hinges: [B]
  supports: {A: roller, C: roller, D: pin}
  loads:
    - {along: E-D, distributed: q}
require:
  - abs(Ry(D)) > q / 10
ask:
  - Ry(A)
  - Ry(C)
  - Ry(D)
  - {find: V(E-D), as: diagram, points: 3}
  - {find: M(E-D), as: diagram, points: 3}
expect:
  Ry(A): 36.75
  Ry(C): 58.05
  Rx(D): 0
  Ry(D): 1.2
  absmax(N(E-D)): 0
  V(E-D, E): 0
  V(E-D, A, before): -18
  V(E-D, A, after): 18.75
  V(E-D, B): -5.25
  V(E-D, C, before): -29.25
  V(E-D, C, after): 28.8
  V(E-D, D): -1.2
  zeros(V(B-A)): [0.875]
  zeros(V(D-C)): [0.2]
  M(E-D, E): 0
  M(E-D, 1.5): -27 / 2 + 6.75
  M(E-D, A): -27
  M(E-D, 5): -27 / 2 + 12
  M(E-D, B): 0
  M(E-D, 9): -69 / 2 + 12
  M(E-D, C): -69
  M(E-D, 13.5): -69 / 2 + 18.75
  M(E-D, D): 0
  max(M(A-B)): 2.297
  max(M(C-D)): 0.12
