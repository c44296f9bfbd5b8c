format: 1
title: Three-hinged portal with an overhang on each side
topic: frame-diagrams
difficulty: medium
text: |
  Draw the free body of the half that stands on A, cut at the hinge C, and find the reactions at A. Then
  draw the moment diagrams of the columns and the girder. As a check, the three moments at E must balance.
parameters:
  a: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  b: {from: 3.5, to: 6, step: 0.5, example: 4}
  h: {from: 4, to: 6, step: 0.5, example: 6}
  q: {from: 2, to: 16, step: 1, example: 3}
structure:
  type: frame
  nodes:
    D: [0, h]
    A: [a, 0]
    E: [a, h]
    C: [a + b, h]
    F: [a + 2 * b, h]
    B: [a + 2 * b, 0]
    G: [2 * (a + b), h]
  members: [D-E-C-F-G, A-E, F-B]
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: D-G, distributed: q}
ask:
  - {find: "free_body(A, C)", points: 2}
  - Ry(A)
  - Rx(A)
  - {find: M(A-E), as: diagram, points: 2}
  - {find: M(D-G), as: diagram, points: 3}
  - {find: M(F-B), as: diagram, points: 2}
expect:
  Rx(A): 3
  Ry(A): 18
  Rx(B): -3
  Ry(B): 18
  N(A-E, A): -18
  N(D-G, E, before): 0
  N(D-G, E, after): -3
  N(D-G, F, before): -3
  N(D-G, F, after): 0
  N(F-B, B): -18
  V(A-E, A): -3
  V(D-G, D): 0
  V(D-G, E, before): -6
  V(D-G, E, after): 12
  V(D-G, F, before): -12
  V(D-G, F, after): 6
  V(D-G, G): 0
  zeros(V(E-F)): [4]
  M(A-E, A): 0
  M(A-E, E): -18
  M(F-B, F): -18
  M(F-B, B): 0
  M(D-G, D): 0
  M(D-G, E, before): -6
  M(D-G, E, after): -24
  M(D-G, C): 0
  M(D-G, F, before): -24
  M(D-G, F, after): -6
  M(D-G, G): 0
