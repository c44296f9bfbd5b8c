format: 1
title: Simple beam with a uniform load, in symbols
topic: beam-diagrams
difficulty: easy
text: |
  Cut the beam at a distance x from A, and write the shear and the bending moment there. Give their values a
  quarter of the span from A, and the largest moment.
parameters:
  w: {symbol: true, example: 3.7}
  L: {symbol: true, example: 5.3}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3, 4]}
structure:
  type: beam
  nodes: {A: 0, B: n * L}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: k * w}
ask:
  - Ry(A)
  - V(A-B, n * L / 4)
  - M(A-B, n * L / 4)
  - {find: max(M(A-B)), label: Largest sagging moment}
expect:
  Ry(A): w * L / 2
  Ry(B): w * L / 2
  V(A-B, A): w * L / 2
  V(A-B, L / 4): w * L / 4
  V(A-B, B): -w * L / 2
  M(A-B, L / 4): 3 * w * L^2 / 32
  M(A-B, L / 2): w * L^2 / 8
