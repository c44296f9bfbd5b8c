format: 1
title: Knee frame with side forces and a corner couple, in symbols
topic: frame-diagrams
difficulty: medium
text: |
  Find the reaction at D and the horizontal reaction at A. Then draw the shear diagram of the girder, and
  the moment diagram of each member.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  j: {choices: [1, 2]}
  k: {choices: [1, 2]}
  m: {choices: [3, 4, 5]}
  flip: {choices: [no, yes]}
require:
  - Ry(D) > 0 and Ry(A) > 0
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, L], C: [0, 2 * L], D: [2 * L, 2 * L]}
  members: [A-B-C-D]
  supports: {A: pin, D: roller}
  loads:
    - {at: B, force: j * q * L, direction: right}
    - {at: C, force: q * L, direction: right}
    - {at: C, moment: m * q * L^2}
    - {along: C-D, distributed: k * q}
ask:
  - Ry(D)
  - Rx(A)
  - {find: V(C-D), as: diagram, points: 2}
  - {find: M(A-C), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 3}
expect:
  degree: 0
  Rx(A): -2 * q * L
  Ry(A): q * L
  Ry(D): q * L
  N(A-C, A): -q * L
  N(A-C, C): -q * L
  V(A-C, A): 2 * q * L
  V(A-C, B, before): 2 * q * L
  V(A-C, B, after): q * L
  V(A-C, C): q * L
  M(A-C, A): 0
  M(A-C, B): 2 * q * L^2
  M(A-C, C): 3 * q * L^2
  max(V(A-C)): 2 * q * L
  max(M(A-C)): 3 * q * L^2
  argmax(M(A-C)): 2 * L
  N(C-D, C): 0
  N(C-D, D): 0
  V(C-D, C): q * L
  V(C-D, D): -q * L
  M(C-D, C): 0
  M(C-D, D): 0
  max(M(C-D)): q * L^2 / 2
  argmax(M(C-D)): L
  uy(C): 0
