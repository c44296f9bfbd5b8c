format: 1
title: Beam with two hinges, a couple and a triangular load, in symbols
topic: beam-diagrams
difficulty: hard
text: |
  Start with the span DE, and find the reactions at the rollers. Then draw the shear and moment diagrams.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  n: {choices: [1, 2]}
  k: {choices: [1, 2, 3]}
  j: {choices: [1, 2]}
  m: {choices: [1, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: 2 * L, D: 3 * L, E: (3 + n) * L}
  hinges: [B, D]
  supports: {A: fixed, C: roller, E: roller}
  loads:
    - {at: B, force: j * q * L}
    - {at: C, moment: m * q * L^2 / 3, direction: clockwise}
    - {along: D-E, distributed: [0, k * q]}
ask:
  - Ry(E)
  - Ry(C)
  - {find: V(A-E), as: diagram, points: 3}
  - {find: M(A-E), as: diagram, points: 3}
expect:
  degree: 0
  Ry(A): q * L / 2
  Rm(A): q * L^2 / 2
  Ry(C): 2 * q * L / 3
  Ry(E): q * L / 3
  V(A-E, A): q * L / 2
  V(A-E, B, before): q * L / 2
  V(A-E, B, after): -q * L / 2
  V(A-E, C, before): -q * L / 2
  V(A-E, C, after): q * L / 6
  V(A-E, D): q * L / 6
  V(A-E, E): -q * L / 3
  zeros(V(D-E)): [L / sqrt(3)]
  M(A-E, A): -q * L^2 / 2
  M(A-E, B): 0
  M(A-E, C, before): -q * L^2 / 2
  M(A-E, C, after): -q * L^2 / 6
  M(A-E, D): 0
  M(A-E, E): 0
  max(V(A-E)): q * L / 2
  min(V(A-E)): -q * L / 2
  max(M(A-E)): q * L^2 / (9 * sqrt(3))
  argmax(M(A-E)): 3 * L + L / sqrt(3)
  min(M(A-E)): -q * L^2 / 2
  argmin(M(A-E)): 0
