format: 1
title: Cross-braced truss with tension-only diagonals
topic: approximate-methods
difficulty: easy
text: |
  The diagonals are slender rods, not joined where they cross. Assume that a rod goes slack rather than take
  compression, and estimate the bar forces below.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 4}
  b: {from: 3, to: 5, step: 0.5, example: 4}
  h: {from: 2.5, to: 4, step: 0.5, example: 3}
  P1: {from: 5, to: 25, step: 5, example: 10}
  P2: {from: 15, to: 60, step: 5, example: 20}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a + b, h], E: [a, h], F: [0, h]}
  members: [A-B-C-D-E-F-A, B-E, A-E-C, F-B-D]
  supports: {F: pin, C: roller}
  loads:
    - {at: A, force: P1}
    - {at: B, force: P2}
  approximation: diagonals-tension
ask:
  - Ry(F)
  - N(F-B)
  - N(F-E)
  - N(A-F)
  - N(B-D)
  - N(D-C)
expect:
  Rx(F): 0
  Ry(F): 20
  Ry(C): 10
  N(F-B): 16.67
  N(A-E): 0
  N(A-B): 0
  N(F-E): -13.33
  N(B-D): 16.67
  N(E-C): 0
  N(B-C): 0
  N(E-D): -13.33
  N(D-C): -10
  N(E-B): 0
  N(A-F): 10
