format: 1
title: Loaded span between a tip couple and a tip force
topic: beam-diagrams
difficulty: hard
text: Find the vertical reactions. Then draw the shear and moment diagrams.
parameters:
  a: {from: 1, to: 2, step: 0.5, example: 1.2}
  L: {from: 2.5, to: 5, step: 0.5, example: 2.4}
  b: {from: 1, to: 2, step: 0.5, example: 1.2}
  M0: {from: 6, to: 16, step: 2, example: 8}
  q: {from: 4, to: 10, step: 1, example: 4.8}
  P: {from: 6, to: 16, step: 2, example: 12}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {C: 0, A: a, B: a + L, D: a + L + b}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, moment: M0}
    - {along: A-B, distributed: q}
    - {at: D, force: P}
require:
  - abs(P * b - M0) < 0.35 * q * L^2
  - abs(max(M(A-B))) > 0.5
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(C-D), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 3}
expect:
  Rx(A): 0
  Ry(A): 3.093
  Ry(B): 20.43
  absmax(N(C-D)): 0
  V(C-D, A, before): 0
  V(C-D, A, after): 3.093
  V(C-D, B, before): -8.427
  V(C-D, B, after): 12
  zeros(V(A-B)): [0.6444]
  M(C-D, C): -8
  M(C-D, A): -8
  M(A-B, 1.2): -(8 + 14.4) / 2 + 3.456
  M(C-D, B): -14.4
  M(C-D, D): 0
  max(M(A-B)): -7.003
  argmax(M(A-B)): 0.6444
