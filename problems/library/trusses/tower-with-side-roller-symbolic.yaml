format: 1
title: Tower truss with a side roller, in symbols
topic: trusses
difficulty: medium
method: sections
text: |
  Find the reaction at the roller E. Cut the bars BC, CE and EF, draw the free body of the part above the
  cut, and find the forces in those bars.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 1.9}
  b: {choices: [3, 4], example: 4}
  h: 7 - b
  i: {choices: [1, 2, 3]}
  j: {choices: [1, 2, 4]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 3 * h * L]
    B: [0, 2 * h * L]
    C: [0, h * L]
    D: [0, 0]
    E: [b * L, 2 * h * L]
    F: [b * L, h * L]
    G: [b * L, 0]
  members: [A-B-C-D, A-E-F-G, B-E, C-F, D-G, C-E, D-F]
  supports: {D: pin, E: {type: roller, direction: right}}
  loads:
    - {at: A, force: i * P, direction: right}
    - {at: C, force: j * P, direction: right}
    - {at: G, force: 3 * P, direction: right}
    - {at: G, force: 3 * P}
ask:
  - Rx(E)
  - {find: "free_body(A, B-C, C-E, E-F)", points: 2}
  - N(B-C)
  - N(C-E)
  - N(E-F)
expect:
  degree: 0
  classification: determinate
  Rx(D): -P
  Ry(D): 3 * P
  Rx(E): -4 * P
  N(B-C): 3 * P / 4
  N(B-E): 0
  N(C-E): -15 * P / 4
  N(E-F): 3 * P / 2
