format: 1
title: Influence lines of a four-panel Pratt truss
topic: influence-lines
difficulty: medium
method: influence
text: |
  A downward unit load crosses the truss on the bottom chord, which takes it at the joints. Draw the
  influence lines of the forces in bars AB, BD and BE. Then find the force in CE with the load at
  {{ joint }}.
parameters:
  a: {from: 4, to: 8, step: 0.5, example: 6}
  h: {from: 4, to: 9, step: 0.5, example: 8}
  joint: {choices: [C, E, G]}
  flip: {choices: [no, yes]}
require:
  - h >= 0.7 * a
  - h <= 1.6 * a
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [a, h]
    C: [a, 0]
    D: [2 * a, h]
    E: [2 * a, 0]
    F: [3 * a, h]
    G: [3 * a, 0]
    H: [4 * a, 0]
  members: [A-C-E-G-H, A-B-D-F-H, B-C, D-E, F-G, B-E-F]
  supports: {A: pin, H: roller}
ask:
  - {find: "influence(N(A-B), A-H)", as: diagram, points: 3}
  - {find: "influence(N(B-D), A-H)", as: diagram, points: 3}
  - {find: "influence(N(B-E), A-H)", as: diagram, points: 3}
  - influence(N(C-E), A-H, joint)
expect:
  influence(Ry(A), A-H, A): 1
  influence(Ry(A), A-H, C): 0.75
  influence(Ry(A), A-H, E): 0.5
  influence(Ry(H), A-H, G): 0.75
  influence(N(A-B), A-H, A): 0
  influence(N(A-B), A-H, C): -0.94
  influence(N(A-B), A-H, E): -0.63
  influence(N(A-B), A-H, G): -0.31
  influence(N(A-C), A-H, C): 0.56
  influence(N(A-C), A-H, E): 0.375
  influence(N(A-C), A-H, G): 0.1875
  influence(N(B-C), A-H, C): 1
  influence(N(B-C), A-H, E): 0
  influence(N(B-C), A-H, G): 0
  influence(N(C-E), A-H, C): 0.56
  influence(N(C-E), A-H, E): 0.375
  influence(N(C-E), A-H, G): 0.1875
  influence(N(B-E), A-H, C): -0.31
  influence(N(B-E), A-H, E): 0.63
  influence(N(B-E), A-H, G): 0.31
  influence(N(B-D), A-H, C): -0.375
  influence(N(B-D), A-H, E): -0.75
  influence(N(B-D), A-H, G): -0.375
  influence(N(B-D), A-H, H): 0
