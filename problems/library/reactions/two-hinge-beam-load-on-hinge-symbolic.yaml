format: 1
title: Beam with two hinges and a force on one, in symbols
topic: reactions
difficulty: medium
text: |
  Take the beam apart at the hinges B and D, and draw the free body of the part AB. Find the reactions at C
  and A, working from E toward the fixed end.
parameters:
  q: {symbol: true, example: 7}
  L: {symbol: true, example: 2.3}
  a: {choices: [1, 2, 3]}
  b: {choices: [1, 2]}
  k: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a * L, C: (a + b) * L, D: (a + b + 1) * L, E: (a + b + 2) * L}
  hinges: [B, D]
  supports: {A: fixed, C: roller, E: roller}
  loads:
    - {along: A-B, distributed: q}
    - {at: D, force: k * q * L}
ask:
  - {find: "free_body(A, B)", points: 2}
  - Ry(C)
  - Ry(A)
  - Rm(A)
expect:
  degree: 0
  classification: determinate
  Ry(A): 0
  Rm(A): -q * L^2 / 2
  Ry(C): 2 * q * L
  Ry(E): 0
  V(A-E, B): -q * L
  V(A-E, D, after): 0
