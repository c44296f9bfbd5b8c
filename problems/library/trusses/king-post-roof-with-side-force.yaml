format: 1
title: King-post roof truss with a side force
topic: trusses
difficulty: medium
method: joints
text: |
  Find the reactions. Draw the free body of joint A, and find the forces in bars AB and AF. Then find those
  in BF and CF.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 2}
  h: {from: 3, to: 5, step: 1, example: 3}
  P: {from: 6, to: 20, step: 2, example: 10}
  Q: {from: 3, to: 10, step: 1, example: 4}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [a, h / 2], C: [2 * a, h], D: [3 * a, h / 2], E: [4 * a, 0], F: [2 * a, 0]}
  members: [A-B-C-D-E, A-F-E, B-F-D, C-F]
  supports: {A: pin, E: roller}
  loads:
    - {at: B, force: P}
    - {at: C, force: P}
    - {at: D, force: P}
    - {at: B, force: Q, direction: right}
ask:
  - Rx(A)
  - Ry(A)
  - Ry(E)
  - {find: "free_body(A, A-B, A-F)", points: 2}
  - N(A-B)
  - N(A-F)
  - N(B-F)
  - N(C-F)
expect:
  classification: determinate
  Rx(A): -Q
  Ry(A): 3 * P / 2 - Q * h / (8 * a)
  Ry(E): 3 * P / 2 + Q * h / (8 * a)
  N(A-B): -(3 * P / 2 - Q * h / (8 * a)) * sqrt(4 * a^2 + h^2) / h
  N(A-F): 3 * P * a / h + 3 * Q / 4
  N(B-F): -(P * a + Q * h / 2) * sqrt(4 * a^2 + h^2) / (2 * a * h)
  N(C-F): P + Q * h / (4 * a)
