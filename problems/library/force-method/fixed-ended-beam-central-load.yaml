format: 1
title: Fixed-ended beam with a force at midspan
topic: force-method
difficulty: medium
method: force-method
text: |
  Release the end B, and find its vertical and moment reactions from the conditions that it neither deflects
  nor turns. Then find the moment reaction at A, draw the moment diagram and sketch the deflected shape.
parameters:
  P: {symbol: true, example: 11}
  L: {symbol: true, example: 4.7}
  k: {from: 1, to: 5, example: 1}
  n: {choices: [1, 2, 4]}
structure:
  type: beam
  nodes: {A: 0, C: n * L / 2, B: n * L}
  supports: {A: fixed, B: fixed}
  loads:
    - {at: C, force: k * P}
ask:
  - Ry(B)
  - Rm(B)
  - Rm(A)
  - {find: M(A-B), as: diagram, points: 3}
  - {find: shape, points: 2}
expect:
  Ry(A): P/2
  Ry(B): P/2
  Rm(A): P*L/8
  Rm(B): -P*L/8
