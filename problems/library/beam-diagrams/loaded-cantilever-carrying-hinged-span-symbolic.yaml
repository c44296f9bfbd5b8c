format: 1
title: Loaded cantilever with a suspended span, in symbols
topic: beam-diagrams
difficulty: medium
text: |
  Start with the span BD, and find the vertical reactions. Then draw the shear and moment diagrams, and
  sketch the deflected shape.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  a: {choices: [1, 2]}
  c: {choices: [1, 2, 3]}
  k: {choices: [2, 3, 4]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a * L, C: (a + 1) * L, D: (a + 1 + c) * L}
  hinges: [B]
  supports: {A: fixed, D: roller}
  loads:
    - {along: A-B, distributed: q}
    - {at: C, force: k * q * L}
ask:
  - Ry(D)
  - Ry(A)
  - {find: V(A-D), as: diagram, points: 3}
  - {find: M(A-D), as: diagram, points: 3}
  - {find: shape, points: 2}
expect:
  degree: 0
  Ry(A): 2 * q * L
  Rm(A): 3 * q * L^2 / 2
  Ry(D): q * L
  V(A-D, A): 2 * q * L
  V(A-D, B): q * L
  V(A-D, C, before): q * L
  V(A-D, C, after): -q * L
  V(A-D, D): -q * L
  M(A-D, A): -3 * q * L^2 / 2
  M(A-D, B): 0
  M(A-D, C): q * L^2
  M(A-D, D): 0
  zeros(M(A-D)): [L]
  uy(A): 0
  rz(A): 0
  uy(D): 0
