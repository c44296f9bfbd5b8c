format: 1
title: Sections of a cantilever with a force, a couple and a uniform load, in symbols
topic: section-forces
difficulty: medium
text: |
  Cut the cantilever at D, and draw the free body of the piece DE. Find the internal forces at that section
  and at the others listed, each from the piece that holds the free end E.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  n: {choices: [1, 2]}
  k: {choices: [1, 2, 3]}
  m: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: 2 * L, D: 3 * L, E: (3 + n) * L}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * q * L}
    - {at: C, moment: m * q * L^2}
    - {along: D-E, distributed: q}
ask:
  - {find: "free_body(E, D)", points: 2}
  - V(A-E, D)
  - M(A-E, D)
  - M(A-E, C, after)
  - M(A-E, C, before)
  - V(A-E, B, before)
  - M(A-E, A)
expect:
  degree: 0
  Ry(A): 2 * q * L
  Rm(A): 7 * q * L^2 / 2
  V(A-E, A): 2 * q * L
  M(A-E, A): -7 * q * L^2 / 2
  V(A-E, B, before): 2 * q * L
  M(A-E, B, before): -3 * q * L^2 / 2
  V(A-E, B, after): q * L
  M(A-E, B, after): -3 * q * L^2 / 2
  V(A-E, C, before): q * L
  M(A-E, C, before): -q * L^2 / 2
  V(A-E, C, after): q * L
  M(A-E, C, after): -3 * q * L^2 / 2
  V(A-E, D, before): q * L
  M(A-E, D, before): -q * L^2 / 2
  V(A-E, D, after): q * L
  M(A-E, D, after): -q * L^2 / 2
