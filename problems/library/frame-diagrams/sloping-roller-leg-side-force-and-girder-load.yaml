format: 1
title: Frame with a sloping leg and a loaded girder
topic: frame-diagrams
difficulty: medium
text: |
  Find the reactions. Then draw the moment diagram of each member. Give the axial force in the leg CD.
parameters:
  h: {from: 3, to: 5, step: 0.5, example: 4}
  L: {from: 4, to: 6, step: 0.5, example: 4}
  a: {from: 2, to: 4, step: 0.5, example: 3}
  P: {from: 10, to: 40, step: 5, example: 30}
  q: {from: 12, to: 30, step: 2, example: 20}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L + a, 0]}
  members: [A-B-C-D]
  supports: {A: pin, D: roller}
  loads:
    - {at: B, force: P, direction: right}
    - {along: B-C, distributed: q}
require:
  - Ry(A) > q / 2
ask:
  - Rx(A)
  - Ry(A)
  - Ry(D)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 2}
  - {find: "N(C-D, C)", label: Axial force in the leg CD}
expect:
  Rx(A): -30
  Ry(A): 40
  Ry(D): 40
  V(A-B, A): 30
  M(A-B, A): 0
  M(A-B, B): 120
  V(B-C, B): 40
  V(B-C, C): -40
  zeros(V(B-C)): [2]
  M(B-C, B): 120
  M(B-C, C): 120
  max(M(B-C)): 160
  argmax(M(B-C)): 2
  N(C-D, C): -32
  V(C-D, C): -24
  V(C-D, D): -24
  M(C-D, C): 120
  M(C-D, D): 0
