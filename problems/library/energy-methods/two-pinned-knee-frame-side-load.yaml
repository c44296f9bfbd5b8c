format: 1
title: Two-pinned knee frame, by least work
topic: energy-methods
difficulty: hard
method: castigliano
text: |
  Take the horizontal reaction at A as the redundant, and find it by making the strain energy of bending a
  minimum. Then find the vertical reaction at A and the horizontal reaction at C, and draw the moment
  diagram of each member.
parameters:
  h: {from: 4, to: 8, step: 1, example: 8}
  L: {from: 4, to: 8, step: 1, example: 6}
  q: {from: 4, to: 16, step: 2, example: 12}
  k: {choices: [1, 1.5, 2]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [A-B-C]
  supports: {A: pin, C: pin}
  EI: {default: 1, B-C: k}
  loads:
    - {along: A-B, distributed: q, direction: right}
ask:
  - {find: Rx(A), points: 2}
  - Ry(A)
  - Rx(C)
  - {find: M(A-B), as: diagram, points: 3}
  - {find: M(B-C), as: diagram, points: 2}
expect:
  degree: 1
  Rx(A): -41.14
  Ry(A): 9.15
  Rx(C): -54.86
  Ry(C): -9.15
  M(A-B, 4): 68.56
  M(A-B, B): -54.88
  M(B-C, 3): -27.45
