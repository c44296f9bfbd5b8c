format: 1
title: Influence lines of a propped cantilever with an overhang
topic: influence-lines
difficulty: hard
method: influence
text: |
  EI is constant, and a downward unit load travels from A to D. Remove the prop B and use the reciprocal
  theorem to draw the influence line of its reaction, and give its ordinate at C. From that line, find the
  listed ordinates of the bending moments at A and C.
parameters:
  a: {from: 2, to: 6, step: 0.5, example: 4}
  b: {from: 2, to: 5, step: 0.5, example: 2}
  c: {from: 1, to: 2.5, step: 0.5, example: 1.5}
  L: a + b
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: a, B: L, D: L + c}
  supports: {A: fixed, B: roller}
ask:
  - {find: "influence(Ry(B), A-D)", as: diagram, points: 3}
  - influence(Ry(B), A-D, C)
  - influence(M(A-D, A), A-D, C)
  - influence(M(A-D, A), A-D, D)
  - influence(M(A-D, C), A-D, C)
expect:
  influence(Ry(B), A-D, C): a^2 * (3 * L - a) / (2 * L^3)
  influence(Ry(B), A-D, D): 1 + 3 * c / (2 * L)
  influence(M(A-D, A), A-D, C): -a * b * (L + b) / (2 * L^2)
  influence(M(A-D, A), A-D, D): c / 2
  influence(M(A-D, C), A-D, C): a^2 * b * (3 * L - a) / (2 * L^3)
