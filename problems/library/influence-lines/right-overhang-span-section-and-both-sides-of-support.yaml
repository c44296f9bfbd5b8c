format: 1
title: Influence lines of an overhanging beam
topic: influence-lines
difficulty: medium
method: influence
text: |
  A downward unit load travels from A to D. Draw the influence lines of the vertical reactions, and of the
  shear force and the bending moment at B.
parameters:
  a: {from: 3, to: 8, step: 0.5, example: 6}
  b: {from: 3, to: 7, step: 0.5, example: 4}
  c: {from: 2, to: 4, step: 0.5, example: 4}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c}
  supports: {A: pin, C: roller}
ask:
  - {find: "influence(Ry(A), A-D)", as: diagram, points: 2}
  - {find: "influence(Ry(C), A-D)", as: diagram, points: 2}
  - {find: "influence(V(A-D, B), A-D)", as: diagram, points: 3}
  - {find: "influence(M(A-D, B), A-D)", as: diagram, points: 3}
expect:
  influence(Ry(A), A-D, A): 1
  influence(Ry(A), A-D, C): 0
  influence(Ry(A), A-D, D): -0.4
  influence(Ry(C), A-D, C): 1
  influence(Ry(C), A-D, D): 1.4
  influence(V(A-D, B), A-D, B, before): -0.6
  influence(V(A-D, B), A-D, B, after): 0.4
  influence(V(A-D, B), A-D, D): -0.4
  influence(M(A-D, B), A-D, 3): 1.2
  influence(M(A-D, B), A-D, B): 2.4
  influence(M(A-D, B), A-D, D): -2.4
  influence(V(A-D, C, before), A-D, B): -0.6
  influence(V(A-D, C, before), A-D, C, before): -1
  influence(V(A-D, C, before), A-D, C, after): 0
  influence(V(A-D, C, before), A-D, D): -0.4
  influence(V(A-D, C, after), A-D, C, before): 0
  influence(V(A-D, C, after), A-D, C, after): 1
  influence(V(A-D, C, after), A-D, D): 1
  influence(M(A-D, C), A-D, B): 0
  influence(M(A-D, C), A-D, D): -4
