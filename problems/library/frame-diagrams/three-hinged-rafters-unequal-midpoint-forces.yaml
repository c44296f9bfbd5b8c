format: 1
title: Three-hinged rafter pair with a force on each rafter
topic: frame-diagrams
difficulty: medium
text: |
  Draw the free body of the rafter AC. Find the vertical reactions and the horizontal reaction at A. Then
  draw the moment diagram of each rafter.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 2.5}
  h: {from: 3, to: 5, step: 1, example: 3}
  P1: {from: 4, to: 20, step: 1, example: 4}
  P2: {from: 4, to: 20, step: 1, example: 6}
require:
  - P1 != P2
structure:
  type: frame
  nodes: {A: [0, 0], D: [a, h / 2], C: [2 * a, h], E: [3 * a, h / 2], B: [4 * a, 0]}
  members: [A-D-C-E-B]
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {at: D, force: P1}
    - {at: E, force: P2}
ask:
  - {find: "free_body(A, C)", points: 2}
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - {find: M(A-C), as: diagram, points: 2}
  - {find: M(C-B), as: diagram, points: 2}
expect:
  Rx(A): 4.167
  Ry(A): 4.5
  Rx(B): -4.167
  Ry(B): 5.5
  N(A-C, D, before): -5.888
  N(A-C, D, after): -3.831
  N(C-B, E, before): -3.316
  N(C-B, E, after): -6.403
  V(A-C, D, before): 1.715
  V(A-C, D, after): -1.715
  V(C-B, E, before): 2.573
  V(C-B, E, after): -2.573
  M(A-C, A): 0
  M(A-C, D): 5
  M(A-C, C): 0
  M(C-B, E): 7.5
  M(C-B, B): 0
