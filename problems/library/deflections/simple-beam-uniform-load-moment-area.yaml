format: 1
title: Uniformly loaded simple beam, by moment-area
topic: deflections
difficulty: easy
method: moment-area
text: |
  By symmetry the tangent at the midpoint C stays level. Find the bending moment at C, and use the moment-area
  theorems to find the rotations of the ends and the deflection of C.
parameters:
  w: {symbol: true, example: 7}
  L: {symbol: true, example: 5.3}
  k: {from: 1, to: 5, example: 1}
  n: {choices: [1, 2, 4]}
structure:
  type: beam
  nodes: {A: 0, C: n * L / 2, B: n * L}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: k * w}
ask:
  - M(A-B, C)
  - rz(A)
  - rz(B)
  - uy(C)
expect:
  M(A-B, C): w*L^2/8
  rz(A): -w*L^3/24
  rz(B): w*L^3/24
  uy(C): -5*w*L^4/384
