format: 1
title: Three-span continuous beam
topic: moment-distribution
difficulty: medium
method: moment-distribution
text: |
  Use moment distribution, with the modified stiffness 3EI/L for the two end spans, to find the end moments
  of BC. Go on until they are steady to three figures. Then draw the moment diagram.
parameters:
  a: {from: 4, to: 7, step: 1, example: 5}
  b: {from: 6, to: 10, step: 1, example: 8}
  c: {from: 4, to: 7, step: 1, example: 6}
  q1: {from: 10, to: 24, step: 2, example: 16}
  q2: {from: 10, to: 24, step: 2, example: 12}
  P: {from: 40, to: 100, step: 10, example: 60}
require:
  - Ry(A) > 8
structure:
  type: beam
  nodes: {A: 0, B: a, _p: a + b / 2, C: a + b, D: a + b + c}
  supports: {A: pin, B: roller, C: roller, D: roller}
  loads:
    - {along: A-B, distributed: q1}
    - {at: _p, force: P}
    - {along: C-D, distributed: q2}
ask:
  - DF(B-C, modified)
  - DF(C-B, modified)
  - FEM(B-C)
  - Mend(B-C)
  - Mend(C-B)
  - {find: M(A-D), as: diagram, points: 4}
expect:
  DF(B-C, modified): (4 / b) / (3 / a + 4 / b)
  DF(C-B, modified): (4 / b) / (3 / c + 4 / b)
  FEM(B-C): -P * b / 8
  # The three-moment equations, for the hogging moments: 26 MB + 8 MC = 1940 and 8 MB + 28 MC = 2088.
  Mend(B-C): -(28 * 1940 - 8 * 2088) / (26 * 28 - 8 * 8)
  Mend(C-B): (26 * 2088 - 8 * 1940) / (26 * 28 - 8 * 8)
  Ry(A): q1 * a / 2 - 56.651 / a
  Ry(B): q1 * a / 2 + 56.651 / a + P / 2 + (56.651 - 58.386) / b
