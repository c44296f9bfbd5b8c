format: 1
title: Bent bar held by a pin and a horizontal roller
topic: section-forces
difficulty: medium
text: |
  Find the reactions. Then cut the bar at K, draw the free body of the piece AK, and find the axial force,
  the shear force and the bending moment at the cut.
parameters:
  a: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  c: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  h: {from: 2, to: 4, step: 0.5, example: 2.5}
  P: {from: 12, to: 30, step: 1, example: 21}
  M0: {from: 8, to: 24, step: 2, example: 16}
  turn: {choices: [clockwise, counterclockwise], example: clockwise}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], C: [a, 0], K: [a + b, 0], D: [a + b + c, 0], B: [a + b + c, h]}
  members: [A-C-K-D-B]
  supports: {A: pin, B: {type: roller, direction: left}}
  loads:
    - {at: C, moment: M0, direction: turn}
    - {at: D, force: P}
ask:
  - Rx(B)
  - Rx(A)
  - Ry(A)
  - {find: "free_body(A, K)", points: 2}
  - N(A-D, K)
  - V(A-D, K)
  - M(A-D, K)
expect:
  Rx(A): 56.8
  Ry(A): 21
  Rx(B): -56.8
  N(A-D, K): -56.8
  V(A-D, K): 21
  M(A-D, K): 100
