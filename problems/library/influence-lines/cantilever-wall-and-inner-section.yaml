format: 1
title: Influence lines of a cantilever
topic: influence-lines
difficulty: easy
method: influence
text: |
  A downward unit load travels along the cantilever. Find the listed influence ordinates of the bending
  moment at the wall, and of the shear force and bending moment at B.
parameters:
  a: {from: 1.2, to: 4.8, step: 0.2, example: 3.6}
  b: {from: 1, to: 3, step: 0.2, example: 2.4}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {A: fixed}
ask:
  - influence(M(A-C, A), A-C, B)
  - influence(M(A-C, A), A-C, C)
  - influence(V(A-C, B), A-C, C)
  - influence(M(A-C, B), A-C, C)
expect:
  influence(Ry(A), A-C, B): 1
  influence(Ry(A), A-C, C): 1
  influence(M(A-C, A), A-C, B): -3.6
  influence(M(A-C, A), A-C, C): -6
  influence(V(A-C, B), A-C, B, before): 0
  influence(V(A-C, B), A-C, B, after): 1
  influence(V(A-C, B), A-C, C): 1
  influence(M(A-C, B), A-C, 2): 0
  influence(M(A-C, B), A-C, B): 0
  influence(M(A-C, B), A-C, C): -2.4
