format: 1
title: Four-panel truss with a side force, by one cut
topic: trusses
difficulty: medium
method: sections
text: |
  Find the reaction at J. Cut the bars DF, DE and CE, draw the free body of the part that holds J, and write
  its equations of equilibrium. Solve them for the forces in the three bars.
parameters:
  a: {from: 2.5, to: 4, step: 0.5, example: 3}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  Q: {from: 10, to: 50, step: 5, example: 30}
  P: {from: 60, to: 160, step: 10, example: 120}
  loaded: {choices: [C, E, G], example: C}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [0, h]
    C: [a, 0]
    D: [a, h]
    E: [2 * a, 0]
    F: [2 * a, h]
    G: [3 * a, 0]
    H: [3 * a, h]
    J: [4 * a, 0]
    K: [4 * a, h]
  members: [A-C-E-G-J, B-D-F-H-K, A-B, C-D, E-F, G-H, J-K, B-C, D-E, E-H, G-K]
  supports: {A: pin, J: roller}
  loads:
    - {at: B, force: Q, direction: right}
    - {at: loaded, force: P}
require:
  - abs(N(D-E)) > 2
ask:
  - Ry(J)
  - {find: "free_body(J, D-F, D-E, C-E)", equations: yes, points: 4}
  - N(D-F)
  - N(D-E)
  - N(C-E)
expect:
  N(D-F): -60
  N(C-E): 90
  N(D-E): -50
