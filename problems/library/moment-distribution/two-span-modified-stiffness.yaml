format: 1
title: Two spans, with the modified stiffness
topic: moment-distribution
difficulty: medium
method: moment-distribution
text: |
  Use moment distribution with the modified stiffness 3EI/L for BC. Release C once and leave it free, so
  that one balance of B gives the end moments. Then draw the moment diagram.
parameters:
  a: {from: 3, to: 7, step: 1, example: 3}
  b: {from: 2, to: 4, step: 1, example: 2}
  c: {from: 2, to: 4, step: 1, example: 2}
  q: {from: 6, to: 20, step: 2, example: 2}
  P: {from: 10, to: 50, step: 5, example: 10}
  k: {choices: [1, 1.5, 2]}
  flip: {choices: [no, yes]}
require:
  - abs(Mend(A-B)) > 0.07 * abs(Mend(B-A))
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, _p: a + b, C: a + b + c}
  supports: {A: fixed, B: roller, C: roller}
  EI: {default: 1, B-C: k}
  loads:
    - {along: A-B, distributed: q}
    - {at: _p, force: P}
ask:
  - DF(B-A, modified)
  - FEM(B-A)
  - FEM(B-C)
  - FEM(C-B)
  - Mend(A-B)
  - Mend(B-A)
  - {find: M(A-C), as: diagram, points: 3}
expect:
  FEM(A-B): -1.5
  FEM(B-A): 1.5
  FEM(B-C): -5
  FEM(C-B): 5
  DF(A-B, modified): 0
  DF(B-A, modified): 0.64
  DF(B-C, modified): 0.36
  DF(C-B, modified): 1
  Mend(A-B): 0.42
  Mend(B-A): 5.34
  Mend(B-C): -5.34
  Mend(C-B): 0
