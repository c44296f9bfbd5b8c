format: 1
title: Influence lines of a three-hinged portal
topic: influence-lines
difficulty: medium
method: influence
text: |
  A downward unit load travels along the girder from B to F. Draw the influence lines of both reactions at A
  and of the girder's bending moment at B.
parameters:
  a: {from: 3, to: 6, step: 0.5, example: 4}
  b: {from: 3, to: 6, step: 0.5, example: 6}
  c: {from: 1.5, to: 3, step: 0.5, example: 2}
  h: {from: 3, to: 6, step: 1, example: 5}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [a, h], D: [a + b, h], E: [a + b, 0], F: [a + b + c, h]}
  members: [A-B-C-D-F, D-E]
  hinges: [C]
  supports: {A: pin, E: pin}
ask:
  - {find: "influence(Ry(A), B-F)", as: diagram, points: 2}
  - {find: "influence(Rx(A), B-F)", as: diagram, points: 3}
  - {find: "influence(M(B-F, B), B-F)", as: diagram, points: 3}
expect:
  influence(Ry(A), B-F, C): b / (a + b)
  influence(Ry(A), B-F, F): -c / (a + b)
  influence(Rx(A), B-F, C): a * b / ((a + b) * h)
  influence(Rx(A), B-F, F): -a * c / ((a + b) * h)
  influence(M(B-F, B), B-F, C): -a * b / (a + b)
  influence(M(B-F, B), B-F, F): a * c / (a + b)
