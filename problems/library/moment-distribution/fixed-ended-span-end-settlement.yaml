format: 1
title: Fixed-end moments from a settlement
topic: moment-distribution
difficulty: easy
method: moment-distribution
text: |
  The support B of this unloaded span settles by {{ k * d }} without turning. Find the two end moments, with
  which a moment distribution would start, and the vertical reaction at A.
parameters:
  d: {symbol: true, example: 0.013}
  L: {symbol: true, example: 4.7}
  EI: {symbol: true, example: 1900}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * L}
  supports:
    A: fixed
    B: {type: fixed, move: {uy: -k * d}}
  EI: EI
ask:
  - Mend(A-B)
  - Mend(B-A)
  - Ry(A)
expect:
  Mend(A-B): -6*EI*d/L^2
  Mend(B-A): -6*EI*d/L^2
  uy(A-B, L/2): -d/2
