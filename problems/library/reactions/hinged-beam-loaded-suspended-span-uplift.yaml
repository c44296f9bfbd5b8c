format: 1
title: Hinged beam with a force on its suspended span
topic: reactions
difficulty: easy
text: |
  Take the beam apart at the hinge B, and draw the free body of each part. Then find the vertical reactions
  at A, C and D.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 2}
  b: {from: 1.5, to: 3, step: 0.5, example: 2}
  c: {from: 1.5, to: 3, step: 0.5, example: 3}
  d: {from: 4, to: 6, step: 0.5, example: 4}
  P: {from: 40, to: 150, step: 10, example: 100}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, _p: a, B: a + b, C: a + b + c, D: a + b + c + d}
  hinges: [B]
  supports: {A: roller, C: roller, D: pin}
  loads:
    - {at: _p, force: P}
ask:
  - {find: "free_body(A, B)", points: 2}
  - {find: "free_body(D, B)", points: 2}
  - Ry(A)
  - Ry(C)
  - Ry(D)
expect:
  classification: determinate
  degree: 0
  Ry(A): 50
  Ry(C): 87.5
  Ry(D): -37.5
  V(A-D, B): -50
  M(A-D, B): 0
