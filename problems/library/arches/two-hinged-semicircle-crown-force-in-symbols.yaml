format: 1
title: Two-hinged semicircular arch with two crown forces, in symbols
topic: arches
difficulty: hard
method: force-method
text: |
  The semicircular arch has constant EI. Split the load into a symmetric and an antisymmetric part, and find the
  thrust of the symmetric part by the force method, counting bending alone. Give the reactions and the bending
  moment at the crown C.
parameters:
  P: {symbol: true, example: 3.7}
  R: {symbol: true, example: 5.3}
  m: {choices: [3, 4, 5, 6], example: 4}
  n: {choices: [1, 2]}
  flip: {choices: [no, yes]}
require:
  - m > 2 * n
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], C: [R, R], B: [2 * R, 0]}
  arcs: {A-C-B: circle}
  supports: {A: pin, B: pin}
  loads:
    - {at: C, force: m * P}
    - {at: C, force: n * P, direction: right}
ask:
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - Rx(B)
  - M(A-B, C)
expect:
  Ry(A): (m - n) * P / 2
  Ry(B): (m + n) * P / 2
  Rx(A): m * P / pi - n * P / 2
  Rx(B): -m * P / pi - n * P / 2
  M(A-B, C): m * P * R * (1 / 2 - 1 / pi)
