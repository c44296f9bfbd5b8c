format: 1
title: Portal frame held against sway by a side span
topic: moment-distribution
difficulty: hard
method: moment-distribution
text: |
  The members do not stretch, so the pin at E keeps the frame from swaying. Use moment distribution, with
  the modified stiffness 3EI/L for CD and CE, to find the end moments. Go on until they are steady to three
  figures. Then draw the moment diagram of the girder from B to E.
parameters:
  h: {from: 3.5, to: 5, step: 0.5, example: 5}
  L: {from: 5, to: 8, step: 1, example: 6}
  c: {from: 3, to: 5, step: 0.5, example: 4}
  q: {from: 5, to: 20, step: 1, example: 5}
  H: {from: 10, to: 30, step: 5, example: 20}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0], E: [L + c, h]}
  members: [A-B-C-D, C-E]
  supports: {A: fixed, D: pin, E: pin}
  loads:
    - {along: B-C, distributed: q}
    - {at: B, force: H, direction: right}
ask:
  - DF(B-C, modified)
  - DF(C-B, modified)
  - FEM(B-C)
  - Mend(A-B)
  - Mend(B-C)
  - Mend(C-B)
  - Mend(C-D)
  - {find: M(B-E), as: diagram, points: 3}
expect:
  FEM(A-B): 0
  FEM(B-C): -15
  FEM(C-B): 15
  DF(A-B, modified): 0
  DF(B-A, modified): 0.545
  DF(B-C, modified): 0.455
  DF(C-B, modified): 0.33
  DF(C-D, modified): 0.298
  DF(C-E, modified): 0.372
  DF(D-C, modified): 1
  DF(E-C, modified): 1
  Mend(A-B): 4.945
  Mend(B-A): 9.895
  Mend(B-C): -9.896
  Mend(C-B): 12.816
  Mend(C-D): -5.7
  Mend(C-E): -7.116
  Mend(D-C): 0
  Mend(E-C): 0
  Rx(A): 2.968
  Rx(D): -1.14
  Ry(E): -1.779
  N(B-C, 3): -22.968
  V(B-C, B): 14.51
  V(B-C, C): -15.49
  V(C-D, C): 1.14
  V(C-E, C): 1.779
  max(M(B-C)): 11.15
  argmax(M(B-C)): 2.902
