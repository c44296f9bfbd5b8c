format: 1
title: Two spans with a settling support, by moment distribution
topic: moment-distribution
difficulty: hard
method: moment-distribution
text: |
  The support B settles by {{ d }}. Add the fixed-end moments of the settlement to those of the loads, and
  distribute them with the modified stiffness 3EI/L for BC. Give the end moments of AB and the vertical
  reaction at B.
parameters:
  a: {from: 4, to: 7, step: 1, example: 4}
  b: {from: 4, to: 7, step: 1, example: 4}
  P: {from: 30, to: 60, step: 10, example: 4}
  q: {from: 10, to: 24, step: 2, example: 2}
  d: {choices: [5, 8, 10, 12], unit: mm, example: 5}
  EI: {from: 8000, to: 16000, step: 2000, example: 1600}
  flip: {choices: [no, yes]}
require:
  - abs(Mend(B-A)) > 0.15 * abs(Mend(A-B))
  - Ry(B) > P / 4
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, _p: a / 2, B: a, C: a + b}
  supports:
    A: fixed
    B: {type: roller, move: {uy: -d}}
    C: roller
  EI: EI
  loads:
    - {at: _p, force: P}
    - {along: B-C, distributed: q}
ask:
  - DF(B-A, modified)
  - FEM(A-B)
  - FEM(B-C)
  - Mend(A-B)
  - Mend(B-A)
  - Ry(B)
expect:
  FEM(A-B): -2
  FEM(B-A): 2
  FEM(B-C): -2.67
  FEM(C-B): 2.67
  DF(A-B, modified): 0
  DF(B-A, modified): 0.571
  DF(B-C, modified): 0.429
  DF(C-B, modified): 1
  Mend(A-B): -4
  Mend(B-A): 1.002
  Mend(B-C): -1.002
  Mend(C-B): 0
  Ry(A): 2.75
  Ry(B): 5.5
  Ry(C): 3.75
  V(A-C, B, before): -1.25
  V(A-C, B, after): 4.25
