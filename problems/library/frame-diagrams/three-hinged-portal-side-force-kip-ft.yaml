format: 1
title: Three-hinged portal with a side force, in kip and ft
topic: frame-diagrams
difficulty: medium
text: Find the reactions. Then draw the moment diagram of each member.
units: {force: kip, length: ft}
parameters:
  a: {from: 10, to: 20, step: 2, example: 12}
  h: {from: 12, to: 18, step: 2, example: 16}
  w: {from: 1, to: 3, step: 0.25, example: 2}
  P: {from: 4, to: 16, step: 2, example: 6}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [a, h], D: [2 * a, h], E: [2 * a, 0]}
  members: [A-B-C-D-E]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads:
    - {at: B, force: P, direction: right}
    - {along: B-D, distributed: w}
require:
  - abs(Rx(A)) > 0.5
  - Ry(A) > 1
ask:
  - Ry(A)
  - Ry(E)
  - Rx(A)
  - Rx(E)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-D), as: diagram, points: 3}
  - {find: M(D-E), as: diagram, points: 2}
expect:
  Ry(A): w * a - P * h / (2 * a)
  Ry(E): w * a + P * h / (2 * a)
  Rx(A): w * a^2 / (2 * h) - P / 2
  Rx(E): -w * a^2 / (2 * h) - P / 2
  M(B-D, B): (P * h - w * a^2) / 2
  M(B-D, D): -(P * h + w * a^2) / 2
