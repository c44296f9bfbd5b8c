format: 1
title: Beam loaded on its overhang only
topic: beam-diagrams
difficulty: easy
text: Find the vertical reactions. Then draw the shear and moment diagrams.
parameters:
  a: {from: 1, to: 2.5, step: 0.5, example: 1.3}
  L: {from: 3, to: 6, step: 0.5, example: 3.9}
  q: {from: 2, to: 20, step: 1, example: 1.2}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {C: 0, A: a, B: a + L}
  supports: {A: roller, B: pin}
  loads:
    - {along: C-A, distributed: q}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(C-B), as: diagram, points: 3}
  - {find: M(C-B), as: diagram, points: 3}
expect:
  Ry(A): 1.82
  Rx(B): 0
  Ry(B): -0.26
  absmax(N(C-B)): 0
  V(C-B, C): 0
  V(C-B, A, before): -1.56
  V(C-B, A, after): 0.26
  M(C-B, C): 0
  M(C-B, 0.65): -1.014 / 2 + 0.2535
  M(C-B, A): -1.014
  M(C-B, B): 0
