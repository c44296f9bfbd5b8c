format: 1
title: Three-hinged rafter pair with snow on one side
topic: frame-diagrams
difficulty: medium
text: |
  The snow load is given per metre of horizontal length. Find the vertical reactions, the horizontal
  reaction at A and the axial force in CB. Then draw the axial force, shear and moment diagrams of the
  loaded rafter AC.
parameters:
  a: {from: 3, to: 6, step: 0.5, example: 4}
  h: {from: 2.5, to: 4.5, step: 0.5, example: 3}
  q: {from: 1, to: 5, step: 0.2, example: 1.2}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], C: [a, h], B: [2 * a, 0]}
  members: [A-C-B]
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: A-C, distributed: q, projected: true}
ask:
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - {find: "N(C-B, C)", label: Axial force in CB}
  - {find: N(A-C), as: diagram, points: 2}
  - {find: V(A-C), as: diagram, points: 2}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  Rx(A): 1.6
  Ry(A): 3.6
  Rx(B): -1.6
  Ry(B): 1.2
  N(A-C, A): -3.44
  N(A-C, C): -0.56
  N(C-B, C): -2
  N(C-B, B): -2
  V(A-C, A): 1.92
  V(A-C, C): -1.92
  absmax(V(C-B)): 0
  M(A-C, A): 0
  M(A-C, 2.5): 2.4
  M(A-C, C): 0
  absmax(M(C-B)): 0
