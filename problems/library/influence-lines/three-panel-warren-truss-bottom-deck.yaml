format: 1
title: Influence lines of a three-panel Warren truss
topic: influence-lines
difficulty: medium
method: influence
text: |
  The deck rests on the bottom joints. Use the method of sections to draw the influence lines of the forces
  in bars BD, CD and CE for a downward unit load on the deck. Then find the force in AB with the load at
  {{ joint }}.
parameters:
  a: {from: 2, to: 6, step: 0.5, example: 2}
  h: {from: 2, to: 4.5, step: 0.25, example: 2}
  joint: {choices: [C, E]}
  flip: {choices: [no, yes]}
require:
  - h >= 0.45 * a
  - h <= 1.25 * a
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [a / 2, h]
    C: [a, 0]
    D: [1.5 * a, h]
    E: [2 * a, 0]
    F: [2.5 * a, h]
    G: [3 * a, 0]
  members: [A-C-E-G, B-D-F, A-B-C-D-E-F-G]
  supports: {A: pin, G: roller}
ask:
  - {find: "influence(N(B-D), A-G)", as: diagram, points: 3}
  - {find: "influence(N(C-D), A-G)", as: diagram, points: 3}
  - {find: "influence(N(C-E), A-G)", as: diagram, points: 3}
  - influence(N(A-B), A-G, joint)
expect:
  influence(Ry(A), A-G, A): 1
  influence(Ry(A), A-G, C): 2 / 3
  influence(Ry(G), A-G, C): 1 / 3
  influence(Ry(G), A-G, G): 1
  influence(N(A-B), A-G, A): 0
  influence(N(A-B), A-G, C): -sqrt(5) / 3
  influence(N(A-B), A-G, E): -sqrt(5) / 6
  influence(N(A-C), A-G, A): 0
  influence(N(A-C), A-G, C): 1 / 3
  influence(N(A-C), A-G, E): 1 / 6
  influence(N(B-C), A-G, A): 0
  influence(N(B-C), A-G, C): sqrt(5) / 3
  influence(N(B-C), A-G, E): sqrt(5) / 6
  influence(N(B-D), A-G, A): 0
  influence(N(B-D), A-G, C): -2 / 3
  influence(N(B-D), A-G, E): -1 / 3
  influence(N(C-D), A-G, C): sqrt(5) / 6
  influence(N(C-D), A-G, E): -sqrt(5) / 6
  influence(N(C-E), A-G, C): 0.5
  influence(N(C-E), A-G, E): 0.5
