format: 1
title: Hinged beam with a uniform load, a couple and an overhang, in symbols
topic: beam-diagrams
difficulty: hard
method: areas
text: |
  Find the vertical reactions and the moment reaction at A. Then draw the shear diagram from the loads, and
  the moment diagram from the areas under the shear.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  k: {choices: [2, 4, 6]}
  m: {choices: [1, 2, 4]}
  j: {choices: [1, 2]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: 2 * L, D: 3 * L, E: 4 * L, F: 5 * L}
  hinges: [B]
  supports: {A: fixed, E: roller}
  loads:
    - {along: A-C, distributed: k * q}
    - {at: D, moment: m * q * L^2, direction: clockwise}
    - {at: F, force: j * q * L}
ask:
  - Ry(E)
  - Ry(A)
  - Rm(A)
  - {find: V(A-F), as: diagram, points: 3}
  - {find: M(A-F), as: diagram, points: 3}
expect:
  degree: 0
  Ry(A): 3 * q * L
  Rm(A): 2 * q * L^2
  Ry(E): 2 * q * L
  V(A-F, A): 3 * q * L
  V(A-F, C): -q * L
  V(A-F, D): -q * L
  V(A-F, E, before): -q * L
  V(A-F, E, after): q * L
  V(A-F, F): q * L
  zeros(V(A-F)): [3 * L / 2, 4 * L]
  M(A-F, A): -2 * q * L^2
  M(A-F, 3 * L / 2): q * L^2 / 4
  M(A-F, C): 0
  M(A-F, D, before): -q * L^2
  M(A-F, D, after): 0
  M(A-F, E): -q * L^2
  M(A-F, F): 0
  max(V(A-F)): 3 * q * L
  min(V(A-F)): -q * L
  max(M(A-F)): q * L^2 / 4
  argmax(M(A-F)): 3 * L / 2
  min(M(A-F)): -2 * q * L^2
  argmin(M(A-F)): 0
