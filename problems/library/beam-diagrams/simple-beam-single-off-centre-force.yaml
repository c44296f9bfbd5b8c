format: 1
title: Simple beam with one force
topic: beam-diagrams
difficulty: easy
text: Find the vertical reactions. Then draw the shear and moment diagrams.
parameters:
  a: {from: 1.5, to: 4, step: 0.5, example: 1.7}
  b: {from: 1.5, to: 5, step: 0.5, example: 2.8}
  P: {from: 10, to: 80, step: 2, example: 13}
structure:
  type: beam
  nodes: {A: 0, C: a, B: a + b}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-B), as: diagram, points: 3}
  - {find: M(A-B), as: diagram, points: 3}
expect:
  Rx(A): 0
  Ry(A): 8.089
  Ry(B): 4.911
  absmax(N(A-B)): 0
  V(A-B, C, before): 8.089
  V(A-B, C, after): -4.911
  M(A-B, A): 0
  M(A-B, C): 13.75
  M(A-B, B): 0
