format: 1
title: Three-hinged truss, in symbols
topic: reactions
difficulty: medium
text: |
  The two halves of the truss meet only at the joint C. Draw the free body of the whole truss. Find the
  reactions from its equilibrium and the moments about C for one half.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 1.9}
  n: {choices: [1, 2]}
  j: {choices: [1, 2, 3], example: 2}
  k: {choices: [4, 5, 8]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    D: [0, L]
    E: [n * L / 2, L / 2]
    C: [n * L, L]
    F: [3 * n * L / 2, L / 2]
    G: [2 * n * L, L]
    B: [2 * n * L, 0]
  members: [A-D-C-G-B, A-E-C-F-B, D-E, F-G]
  supports: {A: pin, B: pin}
  loads:
    - {at: C, force: j * P, direction: right}
    - {at: C, force: k * P}
ask:
  - {find: free_body, points: 2}
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - Rx(B)
expect:
  degree: 0
  classification: determinate
  Rx(A): P
  Ry(A): P
  Rx(B): -3 * P
  Ry(B): 3 * P
