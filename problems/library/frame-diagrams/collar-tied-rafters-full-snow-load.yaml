format: 1
title: Rafter pair with a collar tie under snow
topic: frame-diagrams
difficulty: hard
text: |
  The snow load is given per metre of horizontal length. Find the vertical reaction at A and the force in
  the tie DE. The frame is symmetric, so draw the axial force, shear and moment diagrams of the rafter AC
  only.
parameters:
  a: {choices: [2.4, 2.8, 3.2, 3.6], example: 8/3}
  b: {choices: [1.2, 1.6, 2], example: 4/3}
  slope: {choices: [0.75, 1, 1.25], example: 0.75}
  q: {from: 1, to: 5, step: 0.2, example: 1.2}
structure:
  type: frame
  nodes:
    A: [0, 0]
    D: [a, slope * a]
    C: [a + b, slope * (a + b)]
    E: [a + 2 * b, slope * a]
    B: [2 * (a + b), 0]
  members: [A-D-C-E-B]
  bars: [D-E]
  hinges: [C]
  supports: {A: pin, B: roller}
  loads:
    - {along: A-C, distributed: q, projected: true}
    - {along: C-B, distributed: q, projected: true}
ask:
  - Ry(A)
  - {find: N(D-E), label: Force in the tie DE}
  - {find: N(A-C), as: diagram, points: 3}
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  Rx(A): 0
  Ry(A): 4.8
  Ry(B): 4.8
  N(D-E): 9.6
  N(A-C, A): -2.88
  N(A-C, D, before): -0.9598
  N(A-C, D, after): -8.640
  N(A-C, C): -7.68
  N(C-B, C): -7.68
  N(C-B, E, before): -8.640
  N(C-B, E, after): -0.9598
  N(C-B, B): -2.88
  V(A-C, A): 3.84
  V(A-C, D, before): 1.280
  V(A-C, D, after): -4.480
  V(A-C, C): -5.76
  V(C-B, C): 5.76
  V(C-B, E, before): 4.480
  V(C-B, E, after): -1.280
  V(C-B, B): -3.84
  M(A-C, A): 0
  M(A-D, 1.667): 8.534 / 2 + 1.066
  M(A-C, D): 8.534
  M(D-C, 0.8333): 8.534 / 2 + 0.2668
  M(A-C, C): 0
  M(C-B, E): 8.534
  M(C-B, B): 0
