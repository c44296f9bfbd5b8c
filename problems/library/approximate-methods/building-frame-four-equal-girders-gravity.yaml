format: 1
title: Two-storey building frame under gravity load
topic: approximate-methods
difficulty: medium
text: |
  Assume that each girder has no axial force, and no bending moment at one tenth of its span from either
  end. Draw the shear and moment diagrams of the roof girder GH. Then estimate the bending moment in girder
  EF at F, and the vertical reaction under the inner column.
parameters:
  a: {from: 5, to: 8, step: 0.5, example: 6}
  b: {from: 5, to: 8, step: 0.5, example: 6}
  h: {from: 3.5, to: 4.5, step: 0.5, example: 4}
  q1: {from: 20, to: 40, step: 5, example: 20}
  q2: {from: 10, to: 20, step: 2, example: 20}
structure:
  type: frame
  nodes:
    A: [0, 0]
    B: [a, 0]
    C: [a + b, 0]
    D: [0, h]
    E: [a, h]
    F: [a + b, h]
    G: [0, 2 * h]
    H: [a, 2 * h]
    J: [a + b, 2 * h]
  members: [A-D-G, B-E-H, C-F-J, D-E-F, G-H-J]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {along: D-F, distributed: q1}
    - {along: G-J, distributed: q2}
  approximation: girder-inflection
ask:
  - {find: V(G-H), as: diagram, points: 2}
  - {find: M(G-H), as: diagram, points: 3}
  - M(E-F, F)
  - Ry(B)
expect:
  zeros(M(D-E)): [0.6, 5.4]
  zeros(M(E-F)): [0.6, 5.4]
  zeros(M(G-H)): [0.6, 5.4]
  zeros(M(H-J)): [0.6, 5.4]
  N(G-H, 3): 0
  max(M(G-H)): q2 * (0.8 * a)^2 / 8
  V(G-H, G): q2 * a / 2
  M(G-H, G): -0.045 * q2 * a^2
  M(E-F, F): -0.045 * q1 * b^2
  Ry(B): (q1 + q2) * (a + b) / 2
