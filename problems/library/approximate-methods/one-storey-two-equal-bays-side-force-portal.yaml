format: 1
title: Portal method for a one-storey frame of two bays
topic: approximate-methods
difficulty: medium
text: |
  Use the portal method: put a hinge at the middle of every column and girder, and give the inner column
  twice the shear of an outer one. Estimate the reactions listed, and draw the moment diagrams of the column
  AD and the girder DF.
parameters:
  a: {from: 6, to: 12, step: 1, example: 10}
  b: {from: 6, to: 12, step: 1, example: 10}
  h: {from: 4, to: 8, step: 1, example: 8}
  P: {from: 20, to: 100, step: 10, example: 60}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h], E: [a, h], F: [a + b, h]}
  members: [A-D, B-E, C-F, D-E-F]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {at: D, force: P, direction: right}
  approximation: portal
ask:
  - Rx(A)
  - Rm(B)
  - {find: M(A-D), as: diagram, points: 2}
  - {find: M(D-F), as: diagram, points: 3}
  - Ry(A)
  - Ry(C)
expect:
  Rx(A): -15
  Rx(B): -30
  Rx(C): -15
  Ry(A): -12
  Ry(C): 12
  Rm(A): 60
  Rm(B): 120
  Rm(C): 60
  V(A-D, D): 15
  V(B-E, E): 30
  V(C-F, F): 15
  Mend(D-A): -60
  Mend(E-B): -120
  Mend(F-C): -60
  N(D-E, E): -45
  N(E-F, F): -15
  V(D-E, D): -12
  V(E-F, F): -12
  Mend(D-E): 60
  Mend(E-D): 60
  Mend(E-F): 60
  Mend(F-E): 60
