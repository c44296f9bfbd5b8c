format: 1
title: Cantilever method for a two-storey frame of three bays
topic: approximate-methods
difficulty: hard
text: |
  The columns have equal areas. Use the cantilever method: put a hinge at the middle of every column and girder,
  and in each storey make a column's axial force proportional to its distance from the centroid of the four. Work
  from the roof down, and estimate the values below.
parameters:
  a: {from: 4, to: 7, step: 1, example: 6}
  b: {from: 4, to: 7, step: 1, example: 4}
  h1: {from: 4, to: 5, step: 0.5, example: 5}
  h2: {from: 3, to: 4, step: 0.5, example: 4}
  P1: {from: 40, to: 70, step: 10, example: 50}
  P2: {from: 20, to: 40, step: 5, example: 30}
  flip: {choices: [no, yes]}
  # The columns' second moment, and the overturning moment about each storey's hinges.
  S: 2 * (a + b / 2)^2 + 2 * (b / 2)^2
  M1: P2 * (h2 + h1 / 2) + P1 * h1 / 2
  M2: P2 * h2 / 2
structure:
  type: frame
  mirror: flip
  nodes:
    A: [0, 0]
    B: [a, 0]
    C: [a + b, 0]
    D: [2 * a + b, 0]
    E: [0, h1]
    F: [a, h1]
    G: [a + b, h1]
    H: [2 * a + b, h1]
    J: [0, h1 + h2]
    K: [a, h1 + h2]
    L: [a + b, h1 + h2]
    M: [2 * a + b, h1 + h2]
  members: [A-E-J, B-F-K, C-G-L, D-H-M, E-F-G-H, J-K-L-M]
  supports: {A: fixed, B: fixed, C: fixed, D: fixed}
  loads:
    - {at: E, force: P1, direction: right}
    - {at: J, force: P2, direction: right}
  approximation: cantilever
ask:
  - {find: "N(E-J, J)", label: Axial force in column EJ}
  - Mend(J-K)
  - Ry(A)
  - Ry(B)
  - Mend(E-F)
  - Rm(A)
expect:
  N(E-J, J): M2 * (a + b / 2) / S
  Mend(J-K): M2 * (a + b / 2) / S * a / 2
  Ry(A): -M1 * (a + b / 2) / S
  Ry(B): -M1 * (b / 2) / S
  Mend(E-F): (M1 - M2) * (a + b / 2) / S * a / 2
  Rm(A): (M1 - 2 * M2) * (a + b / 2) / S * a / 2
