format: 1
title: Stiffness with the far end pinned
topic: moment-distribution
difficulty: easy
method: moment-area
text: |
  A couple turns the end A of a span whose far end is free to turn. Find the vertical reaction at A, and the
  rotations of both ends by the moment-area theorems. The couple divided by the rotation of A is the modified
  stiffness that moment distribution uses for such a span.
parameters:
  M0: {symbol: true, example: 13}
  L: {symbol: true, example: 4.7}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3]}
  sense: {choices: [clockwise, counterclockwise]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * L}
  supports: {A: roller, B: pin}
  loads:
    - {at: A, moment: k * M0, direction: sense}
ask:
  - Ry(A)
  - rz(A)
  - rz(B)
expect:
  rz(A): -M0*L/3
