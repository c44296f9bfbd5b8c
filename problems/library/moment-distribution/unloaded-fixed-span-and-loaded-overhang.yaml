format: 1
title: Continuous beam with a loaded overhang
topic: moment-distribution
difficulty: medium
method: moment-distribution
text: |
  Find the overhang's moment at C by statics. Use moment distribution, with the modified stiffness 3EI/L for
  BC, to find the end moments of AB. Then draw the moment diagram and sketch the deflected shape.
parameters:
  a: {from: 4, to: 7, step: 1, example: 6}
  b: {from: 6, to: 10, step: 1, example: 9}
  c: {from: 1.5, to: 3, step: 0.5, example: 4}
  q: {from: 10, to: 20, step: 2, example: 10}
  P: {from: 10, to: 40, step: 5, example: 30}
  flip: {choices: [no, yes]}
require:
  - M(A-D, B) < -12
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c}
  supports: {A: fixed, B: roller, C: roller}
  loads:
    - {along: B-C, distributed: q}
    - {at: D, force: P}
ask:
  - Mend(C-D)
  - DF(B-A, modified)
  - FEM(B-C)
  - Mend(A-B)
  - Mend(B-A)
  - {find: M(A-D), as: diagram, points: 3}
  - {find: shape, points: 2}
expect:
  FEM(A-B): 0
  FEM(B-A): 0
  FEM(B-C): -67.5
  FEM(C-B): 67.5
  DF(A-B, modified): 0
  DF(B-A, modified): 0.667
  DF(B-C, modified): 0.333
  DF(C-B, modified): 1
  DF(C-D, modified): 0
  Mend(A-B): 13.757
  Mend(B-A): 27.513
  Mend(B-C): -27.513  # corrected: printed as -27.013, a misprint that leaves the joint out of balance
  Mend(C-B): 120
  Mend(C-D): -120
  Ry(A): -6.878
  Ry(B): 41.602
  Ry(C): 85.276
  V(A-D, B, before): -6.878
  V(A-D, B, after): 34.724
  V(A-D, C, before): -55.276
  V(A-D, C, after): 30
