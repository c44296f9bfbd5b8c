format: 1
title: Deflected shape of a beam with two hinges
topic: deflections
difficulty: hard
text: |
  Find the vertical reactions at E and C, starting with the suspended span DE. Draw the moment diagram, and
  from its signs sketch the deflected shape.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  k: {choices: [1, 2]}
  m: {choices: [1, 3]}
  n: {choices: [1, 3]}
  sense: {choices: [clockwise, counterclockwise]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: 2 * L, D: 3 * L, E: 4 * L}
  hinges: [B, D]
  supports: {A: fixed, C: roller, E: roller}
  loads:
    - {at: B, force: k * q * L}
    - {at: C, moment: m * q * L^2 / 3, direction: sense}
    - {along: D-E, distributed: [0, n * q]}
ask:
  - Ry(E)
  - Ry(C)
  - {find: M(A-E), as: diagram, points: 3}
  - {find: shape, points: 3}
expect:
  zeros(M(A-E)): [3 * L]
  uy(A): 0
  rz(A): 0
  uy(C): 0
  uy(E): 0
