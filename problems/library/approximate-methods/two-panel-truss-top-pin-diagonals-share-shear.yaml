format: 1
title: Cross-braced truss whose diagonals share the shear
topic: approximate-methods
difficulty: easy
text: |
  The diagonals can take compression as well as tension, and are not joined where they cross. Assume that the two
  in each panel carry half of its shear each, and estimate the bar forces below.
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
  approximation: diagonals-share
ask:
  - Ry(F)
  - N(F-B)
  - N(A-B)
  - N(A-F)
  - N(E-C)
  - N(E-B)
expect:
  degree: 2
  Rx(F): 0
  Ry(F): 20
  Ry(C): 10
  N(F-B): 8.33
  N(A-E): -8.33
  N(A-B): 6.67
  N(F-E): -6.67
  N(B-D): 8.33
  N(E-C): -8.33
  N(B-C): 6.67
  N(E-D): -6.67
  N(D-C): -5
  N(E-B): 10
  N(A-F): 15
