format: 1
title: Hinged beam with an inclined load on its suspended span
topic: reactions
difficulty: medium
text: |
  Take the beam apart at the hinge B. Draw the free body of BC and write its equations of equilibrium, then
  draw the free body of AB. Find the reactions at the roller C and at the fixed end A.
parameters:
  a: {from: 2, to: 5, step: 0.5, example: 4}
  b: {from: 2, to: 4, step: 0.5, example: 4}
  c: {from: 2, to: 4, step: 0.5, example: 3}
  d: {from: 2, to: 4, step: 0.5, example: 3}
  P: {from: 30, to: 100, step: 10, example: 70}
  F: {from: 25, to: 100, step: 5, example: 75}
  lean: {choices: [-3, 3], example: -3}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, D: a, B: a + b, E: a + b + c, C: a + b + c + d}
  hinges: [B]
  supports: {A: fixed, C: roller}
  loads:
    - {at: D, force: P}
    - {at: E, force: F, direction: [lean, -4]}
ask:
  - {find: "free_body(C, B)", equations: yes, points: 4}
  - {find: "free_body(A, B)", points: 2}
  - Ry(C)
  - Rx(A)
  - Ry(A)
  - Rm(A)
expect:
  Rx(A): 45
  Ry(A): 100
  Rm(A): 520
  Ry(C): 30
  V(B-C, B): 30
  N(B-C, B): -45
