format: 1
title: Off-centre force on a simple beam, by moment-area
topic: deflections
difficulty: medium
method: moment-area
text: |
  Draw the moment diagram. From the deviation of each support from the tangent at the other, find the
  rotations of A and C. Then find the deflection of B.
parameters:
  P: {symbol: true, example: 13}
  a: {symbol: true, example: 1.7}
  b: {symbol: true, example: 4.1}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2]}
  L: n * a + b
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * a, C: L}
  supports: {A: pin, C: roller}
  loads:
    - {at: B, force: k * P}
ask:
  - {find: M(A-C), as: diagram, points: 2}
  - rz(A)
  - rz(C)
  - uy(B)
expect:
  M(A-C, B): P*a*b/L
  rz(A): -P*a*b*(a + 2*b)/(6*L)
  rz(C): P*a*b*(2*a + b)/(6*L)
  uy(B): -P*a^2*b^2/(3*L)
