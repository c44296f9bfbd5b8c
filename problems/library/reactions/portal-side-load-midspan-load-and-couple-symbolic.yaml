format: 1
title: Portal with two forces and a couple, in symbols
topic: reactions
difficulty: easy
text: |
  Draw the free body of the whole frame and write its equations of equilibrium. Solve them for the reactions
  at the roller B and the pin A.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 1.9}
  h: {choices: [1, 2]}
  k: {choices: [4, 6, 8]}
  m: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], C: [0, h * L], D: [L, h * L], E: [2 * L, h * L], B: [2 * L, 0]}
  members: [A-C-D-E-B]
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P, direction: right}
    - {at: D, force: k * P}
    - {at: E, moment: m * P * L, direction: clockwise}
ask:
  - {find: free_body, equations: yes, points: 4}
  - Ry(B)
  - Ry(A)
  - Rx(A)
expect:
  Rx(A): -P
  Ry(A): P
  Ry(B): 3 * P
