format: 1
title: Frame with an inclined leg, a corner force and a couple
topic: frame-diagrams
difficulty: medium
text: |
  Find the reactions, and the axial and shear forces in the leg AC. Then draw the moment diagrams of the leg
  and the girder.
parameters:
  a: {from: 2, to: 4, step: 0.5, example: 3}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  b: {from: 1.5, to: 3, step: 0.5, example: 1.5}
  c: {from: 1.5, to: 3, step: 0.5, example: 1.5}
  P: {from: 6, to: 20, step: 2, example: 8}
  M0: {from: 6, to: 20, step: 2, example: 8}
  turn: {choices: [clockwise, counterclockwise], example: clockwise}
structure:
  type: frame
  nodes: {A: [0, 0], C: [a, h], D: [a + b, h], B: [a + b + c, h]}
  members: [A-C-D-B]
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P, direction: [4, -3]}
    - {at: D, moment: M0, direction: turn}
require:
  - abs(Ry(A)) > 0.3
  - abs(Ry(B)) > 0.3
  - abs(N(A-C, A)) > 0.3
ask:
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - {find: "N(A-C, A)", label: Axial force in the leg AC}
  - {find: "V(A-C, A)", label: Shear force in the leg AC}
  - {find: M(A-C), as: diagram, points: 2}
  - {find: M(C-B), as: diagram, points: 3}
expect:
  Rx(A): -6.4
  Ry(A): -3.2
  Ry(B): 8
  N(A-C, A): 6.4
  N(C-B, C): 0
  V(A-C, A): 3.2
  V(C-B, C): -8
  M(A-C, A): 0
  M(A-C, C): 16
  M(C-B, C): 16
  M(C-B, D, before): 4
  M(C-B, D, after): 12
  M(C-B, B): 0
