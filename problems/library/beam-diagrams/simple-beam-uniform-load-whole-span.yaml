format: 1
title: Simple beam loaded uniformly over its whole span
topic: beam-diagrams
difficulty: easy
text: Find the vertical reaction at A, the shear force at each end and the largest sagging moment.
parameters:
  L: {from: 3, to: 10, step: 0.5, example: 6.2}
  q: {from: 3, to: 25, step: 0.5, example: 5.7}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: q}
ask:
  - Ry(A)
  - V(A-B, A)
  - V(A-B, B)
  - {find: max(M(A-B)), label: Largest sagging moment}
expect:
  Rx(A): 0
  Ry(A): 17.67
  Ry(B): 17.67
  absmax(N(A-B)): 0
  V(A-B, A): 17.67
  V(A-B, B): -17.67
  zeros(V(A-B)): [3.1]
  M(A-B, A): 0
  M(A-B, B): 0
  max(M(A-B)): 27.39
  argmax(M(A-B)): 3.1
