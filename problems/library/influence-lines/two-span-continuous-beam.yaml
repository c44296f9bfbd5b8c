format: 1
title: Influence lines of a two-span continuous beam
topic: influence-lines
difficulty: hard
method: influence
text: |
  EI is constant, and D and E are the middles of the spans. Use the Müller-Breslau principle to draw the
  influence line of the bending moment at B, for a downward unit load. From it, work out the listed
  ordinates of the reaction at B and the bending moment at D.
parameters:
  a: {from: 5, to: 12, step: 0.5, example: 8}
  b: {from: 5, to: 12, step: 0.5, example: 10}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, D: a / 2, B: a, E: a + b / 2, C: a + b}
  supports: {A: pin, B: roller, C: roller}
ask:
  - {find: "influence(M(A-C, B), A-C)", as: diagram, points: 4}
  - influence(Ry(B), A-C, D)
  - influence(M(A-C, D), A-C, D)
  - influence(M(A-C, D), A-C, E)
expect:
  influence(M(A-C, B), A-C, D): -3 * a^2 / (16 * (a + b))
  influence(M(A-C, B), A-C, E): -3 * b^2 / (16 * (a + b))
  influence(Ry(B), A-C, D): 1 / 2 + 3 * a / (16 * b)
  influence(M(A-C, D), A-C, D): a / 4 - 3 * a^2 / (32 * (a + b))
  influence(M(A-C, D), A-C, E): -3 * b^2 / (32 * (a + b))
