format: 1
title: Cantilever with a load that rises and falls
topic: beam-diagrams
difficulty: medium
text: Find the vertical and moment reactions at C. Then draw the shear and moment diagrams.
parameters:
  a: {from: 1.5, to: 3.5, step: 0.5, example: 2.5}
  b: {from: 1.5, to: 3.5, step: 0.5, example: 2.5}
  q: {from: 4, to: 24, step: 1, example: 6}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {C: fixed}
  loads:
    - {along: A-B, distributed: [0, q]}
    - {along: B-C, distributed: [q, 0]}
ask:
  - Ry(C)
  - Rm(C)
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  absmax(N(A-C)): 0
  V(A-C, A): 0
  V(A-C, B): -7.5
  V(A-C, C): -15
  M(A-C, A): 0
  M(A-C, B): -6.25
  M(A-C, C): -37.5
