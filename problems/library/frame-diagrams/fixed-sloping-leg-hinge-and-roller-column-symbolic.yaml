format: 1
title: Hinged frame with a sloping fixed leg, in symbols
topic: frame-diagrams
difficulty: hard
text: |
  Draw the free body of the part CDF, and find the reaction at the roller. Then draw the moment diagram of
  each member, working from F to A.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  k: {choices: [1, 2, 3]}
  j: {choices: [1, 2]}
  m: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [L / 2, L / 2], C: [L, L], D: [2 * L, L], E: [2 * L, 2 * L / 3], F: [2 * L, 0]}
  members: [A-B-C-D-E-F]
  hinges: [C]
  supports: {A: fixed, F: roller}
  loads:
    - {at: B, force: q * L, direction: right}
    - {along: C-D, distributed: k * q}
    - {at: E, moment: m * q * L^2}
    - {at: F, force: j * q * L, direction: right}
ask:
  - {find: "free_body(F, C)", points: 2}
  - Ry(F)
  - {find: M(D-F), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  degree: 0
  Rx(A): -2 * q * L
  Ry(A): 5 * q * L / 2
  Rm(A): 4 * q * L^2
  Ry(F): -3 * q * L / 2
  N(A-C, A): -sqrt(2) * q * L / 4
  N(A-C, B, before): -sqrt(2) * q * L / 4
  N(A-C, B, after): -3 * sqrt(2) * q * L / 4
  N(A-C, C): -3 * sqrt(2) * q * L / 4
  V(A-C, A): 9 * sqrt(2) * q * L / 4
  V(A-C, B, before): 9 * sqrt(2) * q * L / 4
  V(A-C, B, after): 7 * sqrt(2) * q * L / 4
  V(A-C, C): 7 * sqrt(2) * q * L / 4
  M(A-C, A): -4 * q * L^2
  M(A-C, B): -7 * q * L^2 / 4
  M(A-C, C): 0
  N(C-D, C): q * L
  N(C-D, D): q * L
  V(C-D, C): 5 * q * L / 2
  V(C-D, D): 3 * q * L / 2
  M(C-D, C): 0
  M(C-D, D): 2 * q * L^2
  N(D-F, D): 3 * q * L / 2
  N(D-F, F): 3 * q * L / 2
  V(D-F, D): -q * L
  V(D-F, F): -q * L
  M(D-F, D): 2 * q * L^2
  M(D-F, E, before): 5 * q * L^2 / 3
  M(D-F, E, after): 2 * q * L^2 / 3
  M(D-F, F): 0
  uy(D): 0
