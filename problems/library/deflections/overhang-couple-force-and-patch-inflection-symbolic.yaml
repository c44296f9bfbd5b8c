format: 1
title: Deflected shape of an overhanging beam
topic: deflections
difficulty: medium
text: |
  Find the vertical reaction at A and draw the moment diagram. Give every place where the curvature changes
  sign; a jump in the moment can be such a place. Then sketch the deflected shape.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  m: {choices: [1, 2]}
  k: {from: 3, to: 6, example: 3}
  n: {choices: [2, 4]}
  flip: {choices: [no, yes]}
require:
  - 2 * k > n + m
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: 2 * L, D: 3 * L, E: 4 * L}
  supports: {A: pin, D: roller}
  loads:
    - {at: B, moment: m * q * L^2}
    - {at: C, force: k * q * L}
    - {along: D-E, distributed: n * q}
ask:
  - Ry(A)
  - {find: M(A-E), as: diagram, points: 3}
  - {find: zeros(M(A-E)), label: Distances from A at which the curvature changes sign}
  - {find: shape, points: 3}
expect:
  zeros(M(A-E)): [5 * L / 2]
  uy(A): 0
  uy(D): 0
