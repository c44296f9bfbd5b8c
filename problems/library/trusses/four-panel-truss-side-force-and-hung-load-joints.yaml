format: 1
title: Four-panel truss with a side force, joint by joint
topic: trusses
difficulty: medium
method: joints
text: |
  Find the reactions, and the force in bar AB from joint A. Draw the free body of joint B, and go on by the
  method of joints to find the forces in bars BC, BD and CD.
parameters:
  a: {from: 2.5, to: 4, step: 0.5, example: 3}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  Q: {from: 10, to: 50, step: 5, example: 30}
  P: {from: 60, to: 160, step: 10, example: 120}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [0, h]
    C: [a, 0]
    D: [a, h]
    E: [2 * a, 0]
    F: [2 * a, h]
    G: [3 * a, 0]
    H: [3 * a, h]
    J: [4 * a, 0]
    K: [4 * a, h]
  members: [A-C-E-G-J, B-D-F-H-K, A-B, C-D, E-F, G-H, J-K, B-C, D-E, E-H, G-K]
  supports: {A: pin, J: roller}
  loads:
    - {at: B, force: Q, direction: right}
    - {at: C, force: P}
ask:
  - Rx(A)
  - Ry(A)
  - Ry(J)
  - N(A-B)
  - {find: "free_body(B, A-B, B-C, B-D)", points: 2}
  - N(B-C)
  - N(B-D)
  - N(C-D)
expect:
  degree: 0
  classification: determinate
  Rx(A): -30
  Ry(A): 80
  Ry(J): 40
  N(A-B): -80
  N(A-C): 30
  N(B-C): 100
  N(B-D): -90
  N(C-D): 40
  N(C-E): 90
  N(D-E): -50
  N(D-F): -60
