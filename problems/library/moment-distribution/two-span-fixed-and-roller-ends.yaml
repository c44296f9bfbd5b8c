format: 1
title: Two spans, balancing every joint
topic: moment-distribution
difficulty: medium
method: moment-distribution
text: |
  Use moment distribution with the stiffness 4EI/L for both spans, balancing B and C in turn until the end
  moments are steady to three figures. Then draw the moment diagram.
parameters:
  a: {from: 3, to: 7, step: 1, example: 3}
  b: {from: 4, to: 7, step: 1, example: 4}
  q: {from: 6, to: 20, step: 2, example: 2}
  P: {from: 10, to: 50, step: 5, example: 10}
  flip: {choices: [no, yes]}
require:
  - abs(Mend(A-B)) > 0.07 * abs(Mend(B-A))
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, _p: a + b / 2, C: a + b}
  supports: {A: fixed, B: roller, C: roller}
  loads:
    - {along: A-B, distributed: q}
    - {at: _p, force: P}
ask:
  - DF(B-A)
  - FEM(B-A)
  - FEM(B-C)
  - Mend(A-B)
  - Mend(B-A)
  - {find: M(A-C), as: diagram, points: 3}
expect:
  FEM(A-B): -1.5
  FEM(B-A): 1.5
  FEM(B-C): -5
  FEM(C-B): 5
  DF(A-B): 0
  DF(B-A): 0.571
  DF(B-C): 0.429
  DF(C-B): 1
  Mend(A-B): 0.419
  Mend(B-A): 5.337
  Mend(B-C): -5.337
  Mend(C-B): 0
  Ry(A): 1.081
  Ry(B): 11.253
  Ry(C): 3.666
  V(A-C, B, before): -4.919
  V(A-C, B, after): 6.334
