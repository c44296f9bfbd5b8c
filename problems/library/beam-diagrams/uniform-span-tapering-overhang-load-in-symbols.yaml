format: 1
title: Loaded span with a tapering load on its overhang, in symbols
topic: beam-diagrams
difficulty: hard
text: |
  Find the vertical reactions. For the span AB, write the shear force and the bending moment as functions of
  the distance from A. Give the bending moment at B.
parameters:
  w: {symbol: true, example: 3.7}
  L: {symbol: true, example: 5.3}
  a: {symbol: true, example: 2.9}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * L, C: n * L + a}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: k * w}
    - {along: B-C, distributed: [k * w, 0]}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-B), as: expression, points: 2}
  - {find: M(A-B), as: expression, points: 2}
  - M(A-C, B)
expect:
  Ry(A): w * L / 2 - w * a^2 / (6 * L)
  Ry(B): w * L / 2 + w * a^2 / (6 * L) + w * a / 2
  V(A-C, A): w * L / 2 - w * a^2 / (6 * L)
  V(A-C, B, before): -(w * L / 2 + w * a^2 / (6 * L))
  V(A-C, B, after): w * a / 2
  V(A-C, L + a / 2): w * a / 8
  V(A-C, C): 0
  M(A-C, A): 0
  M(A-C, L / 2): w * L^2 / 8 - w * a^2 / 12
  M(A-C, B): -w * a^2 / 6
  M(A-C, L + a / 2): -w * a^2 / 48
  M(A-C, C): 0
