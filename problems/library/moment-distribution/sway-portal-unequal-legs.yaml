format: 1
title: Swaying portal with unequal legs, by moment distribution
topic: moment-distribution
difficulty: hard
method: moment-distribution
text: |
  The members do not stretch. Distribute the moments once with the girder held against sway, and once for a
  trial sway with no loads, keeping four figures. Combine the two so that the holding force vanishes, and give
  the end moments of both columns.
parameters:
  h1: {from: 3, to: 4, step: 0.5, example: 4}
  h2: {from: 4.5, to: 6, step: 0.5, example: 6}
  L: {from: 5, to: 8, step: 1, example: 6}
  k: {choices: [1, 1.5, 2], example: 2}
  q: {from: 8, to: 20, step: 2, example: 12}
  H: {from: 20, to: 60, step: 10, example: 40}
  flip: {choices: [no, yes]}
require:
  - abs(Mend(A-B)) > 0.15 * abs(Mend(C-D))
  - abs(Mend(B-A)) > 0.15 * abs(Mend(C-D))
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, h2 - h1], B: [0, h2], C: [L, h2], D: [L, 0]}
  members: [A-B-C-D]
  supports: {A: fixed, D: fixed}
  EI: {default: 1, B-C: k}
  loads:
    - {along: B-C, distributed: q}
    - {at: B, force: H, direction: right}
ask:
  - DF(B-A)
  - DF(C-D)
  - FEM(B-C)
  - {find: Mend(A-B), points: 2}
  - {find: Mend(B-A), points: 2}
  - {find: Mend(C-D), points: 2}
  - {find: Mend(D-C), points: 2}
expect:
  DF(B-A): (1 / h1) / (1 / h1 + k / L)
  DF(C-D): (1 / h2) / (1 / h2 + k / L)
  FEM(B-C): -q * L^2 / 12
  # By slope-deflection, B and C turn clockwise by 59.776/EI and -17.527/EI, and the sway is 244.78/EI.
  Mend(A-B): 2 / h1 * (59.776 - 3 * 244.78 / h1)
  Mend(B-A): 2 / h1 * (2 * 59.776 - 3 * 244.78 / h1)
  Mend(C-D): 2 / h2 * (2 * -17.527 - 3 * 244.78 / h2)
  Mend(D-C): 2 / h2 * (-17.527 - 3 * 244.78 / h2)
