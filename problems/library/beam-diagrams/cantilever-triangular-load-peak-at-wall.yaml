format: 1
title: Cantilever with a load that grows toward the wall
topic: beam-diagrams
difficulty: easy
text: Working from the free end, find the shear force and the bending moment at K and at the wall.
parameters:
  a: {from: 1.5, to: 4, step: 0.5, example: 4}
  b: {from: 2, to: 4, step: 0.5, example: 4}
  q: {from: 4, to: 24, step: 1, example: 6}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, K: a, B: a + b}
  supports: {A: fixed}
  loads:
    - {along: A-B, distributed: [q, 0]}
ask:
  - V(A-B, K)
  - M(A-B, K)
  - V(A-B, A)
  - M(A-B, A)
expect:
  absmax(N(A-B)): 0
  V(A-B, A): 24
  V(A-B, B): 0
  M(A-B, A): -64
  M(A-B, B): 0
