format: 1
title: Portal method for three bays on pinned bases, in kip and ft
topic: approximate-methods
difficulty: medium
text: |
  Use the portal method: put a hinge at the middle of every girder, and give each inner column twice the shear of
  an outer one. The pinned bases are the columns' points of zero moment. Estimate the values below.
units: {force: kip, length: ft}
parameters:
  a: {from: 16, to: 24, step: 2, example: 20}
  b: {from: 20, to: 30, step: 2, example: 24}
  h: {from: 12, to: 18, step: 2, example: 16}
  P: {from: 6, to: 24, step: 3, example: 12}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes:
    A: [0, 0]
    B: [a, 0]
    C: [a + b, 0]
    D: [2 * a + b, 0]
    E: [0, h]
    F: [a, h]
    G: [a + b, h]
    H: [2 * a + b, h]
  members: [A-E, B-F, C-G, D-H, E-F-G-H]
  supports: {A: pin, B: pin, C: pin, D: pin}
  loads:
    - {at: E, force: P, direction: right}
  approximation: portal
ask:
  - Rx(A)
  - Mend(F-B)
  - Mend(E-F)
  - Ry(A)
  - {find: "V(F-G, F)", label: Shear force in girder FG}
  - {find: "N(F-G, F)", label: Axial force in girder FG}
expect:
  Rx(A): -P / 6
  Mend(F-B): -P * h / 3
  Mend(E-F): P * h / 6
  Ry(A): -P * h / (3 * a)
  V(F-G, F): -P * h / (3 * b)
  N(F-G, F): -P / 2
