format: 1
title: Cantilever with a triangular load, in symbols
topic: beam-diagrams
difficulty: medium
text: |
  Working from the free end A, write the shear force and the bending moment as functions of the distance from
  A. Give their values at the wall B.
parameters:
  w: {symbol: true, example: 3.7}
  L: {symbol: true, example: 5.3}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * L}
  supports: {B: fixed}
  loads:
    - {along: A-B, distributed: [0, k * w]}
ask:
  - {find: V(A-B), as: expression}
  - {find: M(A-B), as: expression}
  - V(A-B, B)
  - M(A-B, B)
expect:
  V(A-B, A): 0
  V(A-B, L / 2): -w * L / 8
  V(A-B, B): -w * L / 2
  M(A-B, A): 0
  M(A-B, L / 2): -w * L^2 / 48
  M(A-B, B): -w * L^2 / 6
