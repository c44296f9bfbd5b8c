format: 1
title: Hinged beam loaded between the hinge and the next support
topic: reactions
difficulty: easy
text: |
  Take the beam apart at the hinge B. Find the vertical reactions at A, C and D, and the bending moment
  over C.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 4}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 1.5}
  c: {from: 1.5, to: 2.5, step: 0.5, example: 1.5}
  d: {from: 4, to: 6, step: 0.5, example: 4}
  P: {from: 40, to: 150, step: 10, example: 100}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, _p: a + b, C: a + b + c, D: a + b + c + d}
  hinges: [B]
  supports: {A: roller, C: roller, D: pin}
  loads:
    - {at: _p, force: P}
ask:
  - Ry(A)
  - Ry(C)
  - Ry(D)
  - M(A-D, C)
expect:
  Ry(A): 0
  Ry(C): 137.5
  Ry(D): -37.5
  V(A-D, B): 0
  M(A-D, B): 0
  M(A-D, C): -150
