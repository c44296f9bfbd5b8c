format: 1
title: Fixed-ended beam with an off-centre force
topic: force-method
difficulty: hard
method: double-integration
text: |
  Take the vertical and moment reactions at A as the redundants. Write the elastic curve in terms of them,
  and find them from the conditions at the fixed end B. Then find the vertical and moment reactions at B.
parameters:
  P: {symbol: true, example: 7}
  a: {symbol: true, example: 2.3}
  b: {symbol: true, example: 4.1}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2]}
  L: a + n * b
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: a, B: L}
  supports: {A: fixed, B: fixed}
  loads:
    - {at: C, force: k * P}
ask:
  - Ry(A)
  - Rm(A)
  - Ry(B)
  - Rm(B)
expect:
  classification: indeterminate
  Ry(A): P*b^2/L^2 + 2*P*a*b^2/L^3
  Ry(B): P*a^2/L^2 + 2*P*a^2*b/L^3
  Rm(A): P*a*b^2/L^2
  Rm(B): -P*a^2*b/L^2
  M(A-B, A): -P*a*b^2/L^2
  M(A-B, B): -P*a^2*b/L^2
