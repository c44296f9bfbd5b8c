format: 1
title: Cross-braced truss panel with a redundant bar
topic: force-method
difficulty: medium
method: force-method
text: |
  All bars have the same EA, and the diagonals are not joined where they cross. Take the force in BD as the
  redundant, and find it by the force method. Then find the forces in AC, CD and BC.
parameters:
  b: {from: 3, to: 6, step: 0.5, example: 4}
  h: {from: 3, to: 4.5, step: 0.5, example: 3}
  H: {from: 20, to: 60, step: 5, example: 40}
  P: {from: 10, to: 50, step: 10, example: 30}
  flip: {choices: [no, yes]}
require:
  - abs(N(A-C)) > 3
  - abs(N(C-D)) > 3
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [b, 0], C: [b, h], D: [0, h]}
  members: [A-B-C-D-A, A-C, B-D]
  supports: {A: pin, B: roller}
  loads:
    - {at: D, force: H, direction: right}
    - {at: C, force: P}
ask:
  - {find: N(B-D), points: 2}
  - N(A-C)
  - N(C-D)
  - N(B-C)
expect:
  # With BD cut, CD, AC and BC carry -40, 50 and -60. A unit tension in BD gives them -0.8, 1 and -0.6.
  degree: 1
  N(B-D): -(40 * 0.8 * 4 + 50 * 5 + 60 * 0.6 * 3) / (2 * (0.8^2 * 4 + 5 + 0.6^2 * 3))
  N(A-C): 50 - 28.125
  N(C-D): -40 + 0.8 * 28.125
  N(B-C): -60 + 0.6 * 28.125
