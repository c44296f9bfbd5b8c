format: 1
title: Cantilever method for a one-storey frame of unequal bays
topic: approximate-methods
difficulty: medium
text: |
  The columns have equal areas. Use the cantilever method: put a hinge at the middle of every column and girder,
  and make each column's axial force proportional to its distance from the centroid of the three. Estimate the
  values below.
parameters:
  a: {from: 4, to: 6, step: 0.5, example: 5}
  b: {from: 7, to: 10, step: 1, example: 8}
  h: {from: 4, to: 6, step: 0.5, example: 5}
  P: {from: 20, to: 80, step: 10, example: 40}
  flip: {choices: [no, yes]}
  J: 2 * (a^2 + a * b + b^2) / 3
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h], E: [a, h], F: [a + b, h]}
  members: [A-D, B-E, C-F, D-E-F]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {at: D, force: P, direction: right}
  approximation: cantilever
ask:
  - Ry(A)
  - Ry(C)
  - Mend(D-E)
  - Mend(F-E)
  - Rx(A)
  - Rm(B)
expect:
  Ry(A): -P * h / 2 * (2 * a + b) / (3 * J)
  Ry(C): P * h / 2 * (a + 2 * b) / (3 * J)
  Mend(D-E): P * h / 2 * (2 * a + b) / (3 * J) * a / 2
  Mend(F-E): P * h / 2 * (a + 2 * b) / (3 * J) * b / 2
  Rx(A): -P / 2 * (2 * a + b) / (3 * J) * a
  Rm(B): P * h / 4
