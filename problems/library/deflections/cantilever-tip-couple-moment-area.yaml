format: 1
title: Cantilever with a tip couple, by moment-area
topic: deflections
difficulty: easy
method: moment-area
text: |
  Find the bending moment at the midpoint C. Then use the moment-area theorems to find the rotation and the
  deflection of the free end B, and the deflection of C.
parameters:
  M0: {symbol: true, example: 13}
  L: {symbol: true, example: 3.7}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 4]}
  sense: {choices: [counterclockwise, clockwise]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: n * L / 2, B: n * L}
  supports: {A: fixed}
  loads:
    - {at: B, moment: k * M0, direction: sense}
ask:
  - M(A-B, C)
  - rz(B)
  - uy(B)
  - uy(C)
expect:
  rz(B): M0*L
  uy(B): M0*L^2/2
