format: 1
title: Three-hinged semicircular arch, in symbols
topic: arches
difficulty: medium
text: |
  The arch is a semicircle, and each load is per unit length of span. Draw the free body of the half AC.
  Find the vertical reactions, the horizontal reaction at A, and the shear force at the crown hinge C.
parameters:
  q: {symbol: true, example: 3.7}
  R: {symbol: true, example: 5.3}
  m: {choices: [2, 3, 4, 5], example: 3}
  n: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
require:
  - m > n
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], C: [R, R], B: [2 * R, 0]}
  arcs: {A-C-B: circle}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: A-C, distributed: m * q, projected: true}
    - {along: C-B, distributed: n * q, projected: true}
ask:
  - {find: "free_body(A, C)", points: 2}
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - V(A-B, C)
expect:
  Ry(A): (3 * m + n) * q * R / 4
  Ry(B): (m + 3 * n) * q * R / 4
  Rx(A): (m + n) * q * R / 4
  V(A-B, C): (n - m) * q * R / 4
