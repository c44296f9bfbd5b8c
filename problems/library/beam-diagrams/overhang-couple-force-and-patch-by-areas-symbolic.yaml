format: 1
title: Overhanging beam with a couple, by areas, in symbols
topic: beam-diagrams
difficulty: medium
method: areas
text: |
  Find the vertical reactions and draw the shear diagram. Build the moment diagram from the areas under it
  and the jump at the couple.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  m: {choices: [1, 2, 3]}
  j: {choices: [3, 4, 6]}
  k: {choices: [2, 4]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: 2 * L, D: 3 * L, E: 4 * L}
  supports: {A: pin, D: roller}
  loads:
    - {at: B, moment: m * q * L^2}
    - {at: C, force: j * q * L}
    - {along: D-E, distributed: k * q}
ask:
  - Ry(A)
  - Ry(D)
  - {find: V(A-E), as: diagram, points: 3}
  - {find: M(A-E), as: diagram, points: 3}
expect:
  Ry(A): q * L
  Ry(D): 4 * q * L
  V(A-E, A): q * L
  V(A-E, B): q * L
  V(A-E, C, before): q * L
  V(A-E, C, after): -2 * q * L
  V(A-E, D, before): -2 * q * L
  V(A-E, D, after): 2 * q * L
  V(A-E, E): 0
  M(A-E, A): 0
  M(A-E, B, before): q * L^2
  M(A-E, B, after): 0
  M(A-E, C): q * L^2
  M(A-E, D): -q * L^2
  M(A-E, E): 0
