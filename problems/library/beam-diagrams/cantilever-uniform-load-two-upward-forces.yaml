format: 1
title: Uniformly loaded cantilever lifted by two forces
topic: beam-diagrams
difficulty: hard
text: |
  Find the vertical and moment reactions at C. Then draw the shear and moment diagrams, with every peak of
  the moment.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 1.8}
  b: {from: 2, to: 3, step: 0.5, example: 1.8}
  q: {from: 5, to: 7, step: 1, example: 5}
  P1: {from: 7, to: 12, step: 1, example: 6.75}
  P2: {from: 8, to: 15, step: 1, example: 6.75}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {C: fixed}
  loads:
    - {along: A-C, distributed: q}
    - {at: A, force: P1, direction: up}
    - {at: B, force: P2, direction: up}
require:
  - P1 < q * a - 1
  - P1 + P2 > q * a + 1
  - P1 + P2 < q * (a + b) - 1
  - abs(M(A-C, B)) > 0.5
  - max(M(B-C)) > 0.5
  - abs(M(A-C, C)) > 0.5
ask:
  - Ry(C)
  - Rm(C)
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  absmax(N(A-C)): 0
  V(A-C, A): 6.75
  V(A-C, B, before): -2.25
  V(A-C, B, after): 4.5
  V(A-C, C): -4.5
  zeros(V(A-B)): [1.35]
  zeros(V(B-C)): [0.9]
  M(A-C, A): 0
  M(A-C, 0.9): 4.05 / 2 + 2.025
  M(A-C, B): 4.05
  M(A-C, C): 4.05
  max(M(A-B)): 4.556
  max(M(B-C)): 6.075
