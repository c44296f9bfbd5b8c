format: 1
title: Spread of a portal frame, by virtual work
topic: energy-methods
difficulty: medium
method: functions
text: |
  Find the horizontal reaction at A, and draw the moment diagrams of the column AB and the girder. Then use
  virtual work to find the horizontal displacement of the roller D and the rotation of C. Count bending
  only.
parameters:
  h: {from: 3, to: 5, step: 0.5, example: 4}
  L: {from: 5, to: 8, step: 1, example: 6}
  q: {from: 6, to: 16, step: 2, example: 10}
  H: {from: 4, to: 12, step: 2, example: 8}
  EI: {from: 60000, to: 120000, step: 20000, example: 80000}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: [A-B-C-D]
  supports: {A: pin, D: roller}
  EI: EI
  loads:
    - {along: B-C, distributed: q}
    - {at: B, force: H, direction: right}
ask:
  - Rx(A)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
  - {find: ux(D), unit: mm, points: 2}
  - {find: rz(C), points: 2}
expect:
  Rx(A): -H
  M(B-C, B): H * h
  ux(D): (H * h^3 / 3 + H * h^2 * L / 2 + q * L^3 * h / 12) / EI
  rz(C): (H * h * L / 6 + q * L^3 / 24) / EI
