format: 1
title: Propped cantilever with one force
topic: force-method
difficulty: easy
method: force-method
text: |
  Take the reaction of the prop B as the redundant, and find it by the force method. Then find the vertical
  and moment reactions at A, and the bending moment at C.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 5.3}
  k: {choices: [1, 2, 3]}
  m: {choices: [1, 2]}
  n: {choices: [1, 2]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: m * L / 2, B: (m + n) * L / 2}
  supports: {A: fixed, B: roller}
  loads:
    - {at: C, force: k * P}
ask:
  - {find: Ry(B), points: 2}
  - Ry(A)
  - Rm(A)
  - M(A-B, C)
expect:
  Ry(A): 11*P/16
  Rm(A): 3*P*L/16
  Ry(B): 5*P/16
  M(A-B, A): -3*P*L/16
