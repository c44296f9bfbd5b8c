format: 1
title: Simple beam with a uniform load, in symbols
topic: beam-diagrams
difficulty: easy
text: |
  Find the vertical reaction at A. Cut the beam at a distance x from A, and write the shear force and the
  bending moment there. From those, find the largest sagging moment.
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
  - {find: V(A-B), as: expression, points: 2}
  - {find: M(A-B), as: expression, points: 2}
  - {find: max(M(A-B)), label: Largest sagging moment}
expect:
  Ry(A): w * L / 2
  Ry(B): w * L / 2
  V(A-B, A): w * L / 2
  V(A-B, L / 4): w * L / 4
  V(A-B, B): -w * L / 2
  M(A-B, L / 4): 3 * w * L^2 / 32
  M(A-B, L / 2): w * L^2 / 8
