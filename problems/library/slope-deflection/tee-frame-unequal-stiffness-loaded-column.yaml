format: 1
title: T-frame with three stiffnesses, by slope-deflection
topic: slope-deflection
difficulty: hard
method: slope-deflection
text: |
  The members do not stretch, so the frame does not sway. Find the fixed-end moments, and use the
  slope-deflection equations to find the rotation of B and the end moments. Mind the signs: each field says
  which sense is positive.
parameters:
  a: {from: 2, to: 3, step: 1, example: 2}
  b: {from: 3, to: 5, step: 1, example: 4}
  c: {from: 3, to: 5, step: 1, example: 4}
  h: {from: 3, to: 5, step: 1, example: 4}
  P: {from: 80, to: 140, step: 20, example: 120}
  q: {from: 10, to: 25, step: 5, example: 20}
  H: {from: 10, to: 30, step: 5, example: 20}
  k1: {choices: [2, 3], example: 2}
  k2: {choices: [1.5, 2], example: 1.5}
  flip: {choices: [no, yes]}
require:
  - abs(rz(B)) > 3
  - abs(Mend(B-D)) > 4
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, h], _p: [a, h], B: [a + b, h], C: [a + b + c, h], _q: [a + b, h / 2], D: [a + b, 0]}
  members: [A-B-C, B-D]
  supports: {A: fixed, C: pin, D: pin}
  EI: {default: 1, A-B: k1, B-C: k2}
  loads:
    - {at: _p, force: P}
    - {along: B-C, distributed: q}
    - {at: _q, force: H, direction: right}
ask:
  - FEM(B-A)
  - FEM(B-D)
  - {find: rz(B), points: 2}
  - Mend(A-B)
  - Mend(B-A)
  - Mend(B-C)
  - Mend(B-D)
expect:
  FEM(A-B): -106.67
  FEM(B-A): 53.33
  FEM(B-C): -26.67
  FEM(C-B): 26.67
  FEM(B-D): 10
  FEM(D-B): -10
  rz(B): 8.83
  rz(C): 13.36
  rz(D): -14.42
  Mend(A-B): -112.56
  Mend(B-A): 41.56
  Mend(B-C): -49.94
  Mend(C-B): 0
  Mend(B-D): 8.38
  Mend(D-B): 0
  Ry(A): 91.8
  Ry(C): 27.52
  Rx(D): -7.91
  V(A-B, A): 91.8
  V(A-B, B): -28.17
  V(B-C, B): 52.48
  V(B-C, C): -27.52
  V(D-B, D): 7.91
  V(D-B, B): -12.09
