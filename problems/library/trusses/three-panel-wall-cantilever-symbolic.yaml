format: 1
title: Cantilever truss of three panels, in symbols
topic: trusses
difficulty: medium
method: joints
text: |
  Draw the free body of joint H and write its equations of equilibrium. Then use the method of joints,
  working from the free end toward the wall, to find the forces in the bars listed.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 1.9}
  n: {choices: [1, 2]}
  i: {choices: [1, 3], example: 3}
  j: {choices: [1, 2, 3], example: 2}
  k: {choices: [1, 2]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [0, n * L]
    C: [L, 0]
    D: [L, n * L]
    E: [2 * L, 0]
    F: [2 * L, n * L]
    G: [3 * L, 0]
    H: [3 * L, n * L]
  members: [A-C-E-G, B-D-F-H, A-B, C-D, E-F, G-H, A-D, C-F, E-H]
  supports: {A: {type: roller, direction: right}, B: pin}
  loads:
    - {at: D, force: i * P}
    - {at: F, force: j * P}
    - {at: H, force: k * P}
ask:
  - {find: "free_body(H, F-H, E-H, G-H)", equations: yes, points: 4}
  - N(E-H)
  - N(C-E)
  - N(C-F)
  - N(D-F)
  - N(A-D)
  - N(B-D)
expect:
  degree: 0
  classification: determinate
  Rx(A): 10 * P
  Rx(B): -10 * P
  Ry(B): 6 * P
  N(A-B): 6 * P
  N(A-C): -4 * P
  N(A-D): -6 * sqrt(2) * P
  N(B-D): 10 * P
  N(C-D): 3 * P
  N(C-E): -P
  N(C-F): -3 * sqrt(2) * P
  N(D-F): 4 * P
  N(E-F): P
  N(E-G): 0
  N(E-H): -sqrt(2) * P
  N(F-H): P
  N(G-H): 0
