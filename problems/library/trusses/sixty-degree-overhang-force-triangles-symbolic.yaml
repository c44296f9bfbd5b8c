format: 1
title: Overhanging truss with bars at 60 degrees, in symbols
topic: trusses
difficulty: medium
method: joints
text: |
  The sloping bars are at 60° to the horizontal. Find the vertical reaction at A. Then find the bar forces at
  the joints F, A and D, drawing the polygon of forces for each.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 1.9}
  k: {choices: [2, 4, 6]}
  j: {choices: [1, 2, 3], example: 2}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [L, 0], C: [2 * L, 0], D: [L, sqrt(3) * L], E: [2 * L, sqrt(3) * L], F: [3 * L, sqrt(3) * L]}
  members: [A-B-C-F, A-D-E-F, B-D, B-E, C-E]
  supports: {A: pin, C: roller}
  loads:
    - {at: F, force: k * P}
    - {at: C, force: j * P, direction: right}
ask:
  - Ry(A)
  - N(C-F)
  - N(E-F)
  - N(A-D)
  - N(A-B)
  - N(B-D)
expect:
  Rx(A): -2 * P
  Ry(A): -P
  N(C-F): -2 * P / sin(60 * deg)
  N(E-F): 2 * P * sin(30 * deg) / sin(60 * deg)
  N(A-D): P / sin(60 * deg)
  N(A-B): 2 * P - P * sin(30 * deg) / sin(60 * deg)
  N(B-D): -P
  N(D-E): P * sin(30 * deg) / sin(60 * deg)
