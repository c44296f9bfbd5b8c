format: 1
title: Place and size of a simple beam's largest deflection
topic: deflections
difficulty: hard
method: singularity
text: |
  Find the vertical reaction at A, and use singularity (Macaulay) functions to get the elastic curve. Give the
  rotation of A, and the place and the deflection of the lowest point of the beam.
parameters:
  P: {symbol: true, example: 11}
  a: {symbol: true, example: 5.3}
  b: {symbol: true, example: 2.2}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2]}
  L: n * a + b
  flip: {choices: [no, yes]}
require:
  - a > b
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * a, C: L}
  supports: {A: pin, C: roller}
  loads:
    - {at: B, force: k * P}
ask:
  - Ry(A)
  - rz(A)
  - {find: argmin(uy(A-C)), label: Distance from A to the lowest point}
  - {find: min(uy(A-C)), label: Deflection of the lowest point}
expect:
  Ry(A): P*b/L
  rz(A): P*b^3/(6*L) - P*b*L/6
  uy(B): P*b*a^3/(6*L) + (P*b^3/(6*L) - P*b*L/6)*a
  argmin(uy(A-C)): sqrt((L^2 - b^2)/3)
  min(uy(A-C)): -P*b*(L^2 - b^2)^(3/2)/(9*sqrt(3)*L)  # corrected: printed as b^3 in place of b, which has the wrong dimension
