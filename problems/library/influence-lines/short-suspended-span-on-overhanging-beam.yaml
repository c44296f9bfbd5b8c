format: 1
title: Influence lines of a beam with a suspended span
topic: influence-lines
difficulty: medium
method: influence
text: |
  The span AC hangs from the hinge C. For a downward unit load that travels from A to F, draw the influence
  lines of the reaction at D, of the bending moment at B, and of the shear force and the bending moment at
  E.
parameters:
  a: {from: 2, to: 4, step: 0.5, example: 2}
  c: {from: 2, to: 4, step: 1, example: 4}
  d: {from: 4, to: 9, step: 1, example: 8}
  e: {from: 3, to: 7, step: 1, example: 4}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: 2 * a, D: 2 * a + c, E: 2 * a + c + d, F: 2 * a + c + d + e}
  hinges: [C]
  supports: {A: pin, D: roller, F: roller}
ask:
  - {find: "influence(Ry(D), A-F)", as: diagram, points: 3}
  - {find: "influence(M(A-F, B), A-F)", as: diagram, points: 3}
  - {find: "influence(V(A-F, E), A-F)", as: diagram, points: 3}
  - {find: "influence(M(A-F, E), A-F)", as: diagram, points: 3}
expect:
  influence(Ry(A), A-F, A): 1
  influence(Ry(A), A-F, B): 0.5
  influence(Ry(A), A-F, E): 0
  influence(Ry(D), A-F, B): 0.667
  influence(Ry(D), A-F, C): 1.33
  influence(Ry(D), A-F, E): 0.333
  influence(Ry(F), A-F, C): -0.333
  influence(Ry(F), A-F, D): 0
  influence(Ry(F), A-F, F): 1
  influence(V(A-F, B), A-F, B, before): -0.5
  influence(V(A-F, B), A-F, B, after): 0.5
  influence(V(A-F, B), A-F, E): 0
  influence(M(A-F, B), A-F, B): 1
  influence(M(A-F, B), A-F, 3): 0.5
  influence(M(A-F, B), A-F, E): 0
  influence(V(A-F, E), A-F, C): 0.333
  influence(V(A-F, E), A-F, E, before): -0.67
  influence(V(A-F, E), A-F, E, after): 0.333
  influence(M(A-F, E), A-F, C): -1.333
  influence(M(A-F, E), A-F, E): 2.67
  influence(M(A-F, E), A-F, 18): 1.333
