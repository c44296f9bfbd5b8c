format: 1
title: Three-hinged gable frame under a load measured on plan
topic: frame-diagrams
difficulty: medium
text: |
  The load is given per metre of horizontal length. Find the reactions at A. The frame is symmetric, so draw
  the diagrams of one half: the axial force and shear in the rafter BC, and the moment in the column AB and
  in that rafter.
parameters:
  a: {from: 4, to: 7, step: 0.5, example: 4}
  h: {from: 3, to: 6, step: 0.5, example: 5}
  f: {from: 2, to: 4, step: 0.5, example: 3}
  q: {from: 4, to: 16, step: 1, example: 12}
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, h], C: [a, h + f], D: [2 * a, h], E: [2 * a, 0]}
  members: [A-B-C-D-E]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads:
    - {along: B-C, distributed: q, projected: true}
    - {along: C-D, distributed: q, projected: true}
ask:
  - Ry(A)
  - Rx(A)
  - {find: N(B-C), as: diagram, points: 2}
  - {find: V(B-C), as: diagram, points: 2}
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
expect:
  Rx(A): 12
  Ry(A): 48
  Rx(E): -12
  Ry(E): 48
  N(A-B, B): -48
  V(A-B, B): -12
  M(A-B, B): -60
  M(B-C, B): -60
  M(C-D, D): -60
  N(D-E, D): -48
  V(D-E, D): 12
  M(D-E, D): -60
