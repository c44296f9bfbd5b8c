format: 1
title: Influence lines of a simple span, in symbols
topic: influence-lines
difficulty: easy
method: influence
text: |
  Place a downward unit load on the span, and use equilibrium to draw the influence lines of the vertical
  reaction at A and of the shear force and the bending moment at C.
parameters:
  L: {symbol: true, example: 7.3}
  k: {choices: [1 / 5, 1 / 4, 1 / 3, 2 / 5, 3 / 5, 2 / 3, 3 / 4, 4 / 5], example: 1 / 4}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: k * L, B: L}
  supports: {A: pin, B: roller}
ask:
  - {find: "influence(Ry(A), A-B)", as: diagram, points: 2}
  - {find: "influence(V(A-B, C), A-B)", as: diagram, points: 3}
  - {find: "influence(M(A-B, C), A-B)", as: diagram, points: 3}
expect:
  influence(Ry(A), A-B, A): 1
  influence(Ry(A), A-B, L / 2): 0.5
  influence(Ry(A), A-B, B): 0
  influence(Ry(B), A-B, C): 0.25
  influence(Ry(B), A-B, B): 1
  influence(V(A-B, C), A-B, C, before): -0.25
  influence(V(A-B, C), A-B, C, after): 0.75
  influence(V(A-B, C), A-B, L / 2): 0.5
  influence(M(A-B, C), A-B, L / 8): 3 * L / 32
  influence(M(A-B, C), A-B, C): 3 * L / 16
  influence(M(A-B, C), A-B, L / 2): L / 8
