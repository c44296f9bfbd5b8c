format: 1
title: Knee frame with a fixed foot and a roller
topic: force-method
difficulty: medium
method: force-method
text: |
  Take the reaction at C as the redundant, and find it by the force method, counting bending only. Then find
  the three reactions at A, and draw the moment diagram of each member.
parameters:
  h: {from: 3, to: 5, step: 0.5, example: 4}
  L: {from: 4, to: 8, step: 1, example: 6}
  q: {from: 8, to: 20, step: 2, example: 12}
  H: {from: 15, to: 40, step: 5, example: 20}
  k: {choices: [1, 1.5, 2], example: 2}
  flip: {choices: [no, yes]}
require:
  - abs(M(B-C, B)) > 8
  - abs(Ry(A)) > 3
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [A-B-C]
  supports: {A: fixed, C: roller}
  EI: {default: 1, B-C: k}
  loads:
    - {along: B-C, distributed: q}
    - {at: B, force: H, direction: right}
ask:
  - {find: Ry(C), points: 2}
  - Rx(A)
  - Ry(A)
  - Rm(A)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
expect:
  # The drop of C with its roller taken away, over its rise under a unit force.
  Ry(C): (q * L^4 / (8 * k) + q * L^3 * h / 2 + H * h^2 * L / 2) / (L^3 / (3 * k) + L^2 * h)
  M(B-C, B): 39.533 * L - q * L^2 / 2
  Rx(A): -H
  Ry(A): q * L - 39.533
  Rm(A): q * L^2 / 2 + H * h - 39.533 * L
