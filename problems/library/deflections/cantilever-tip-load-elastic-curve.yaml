format: 1
title: Elastic curve of a cantilever with a tip force
topic: deflections
difficulty: easy
method: double-integration
text: |
  Write the bending moment as a function of the distance from A, and integrate it twice to get the elastic
  curve. From that, find the deflection of the midpoint C, and the rotation and deflection of the tip B.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 3.7}
  k: {choices: [1, 2, 3, 4]}
  n: {choices: [1, 2, 4]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: n * L / 2, B: n * L}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * P}
ask:
  - {find: M(A-B), as: expression}
  - {find: uy(A-B), as: expression}
  - uy(C)
  - rz(B)
  - uy(B)
expect:
  Ry(A): P
  Rm(A): P*L
  M(A-B, 0): -P*L
  M(A-B, L/2): -P*L/2
  rz(A-B, L/2): -3*P*L^2/8
  uy(A-B, L/2): -5*P*L^3/48
  rz(B): -P*L^2/2
  uy(B): -P*L^3/3
  min(uy(A-B)): -P*L^3/3
