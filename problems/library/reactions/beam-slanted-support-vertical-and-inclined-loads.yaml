format: 1
title: Beam held by a pin and a slanted roller
topic: reactions
difficulty: easy
text: |
  Draw the free body of the beam and write its equations of equilibrium. Solve them for the force that the
  roller B applies to the beam, and the two components of the reaction at the pin A.
parameters:
  a: {from: 2, to: 4, step: 0.5, example: 3}
  b: {from: 3, to: 6, step: 0.5, example: 5}
  c: {from: 2, to: 4, step: 0.5, example: 2}
  P: {from: 40, to: 120, step: 10, example: 90}
  F: {from: 20, to: 80, step: 5, example: 50}
  run: {choices: [3, 4], example: 4}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: a, D: a + b, B: a + b + c}
  supports:
    A: pin
    B: {type: roller, direction: [-run, 7 - run]}
  loads:
    - {at: C, force: P}
    - {at: D, force: F, direction: [-3, -4]}
ask:
  - {find: free_body, equations: yes, points: 4}
  - R(B)
  - Rx(A)
  - Ry(A)
expect:
  Rx(A): 108.66
  Ry(A): 71
  R(B): 98.33
