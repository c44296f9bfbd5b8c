format: 1
title: Howe bridge truss
topic: trusses
difficulty: medium
method: sections
text: |
  Find the vertical reactions. Cut the bars HI, BI and BC, draw the free body of the part that holds A, and
  find the forces in those bars. Then find the force in CI from a second section.
parameters:
  a: {from: 3, to: 4.5, step: 0.5, example: 3}
  h: {from: 3.5, to: 5, step: 0.5, example: 4}
  P1: {from: 20, to: 80, step: 10, example: 40}
  P2: {from: 30, to: 90, step: 10, example: 60}
  P3: {from: 20, to: 80, step: 10, example: 50}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [a, 0]
    C: [2 * a, 0]
    D: [3 * a, 0]
    E: [4 * a, 0]
    F: [5 * a, 0]
    G: [6 * a, 0]
    H: [a, h]
    I: [2 * a, h]
    J: [3 * a, h]
    K: [4 * a, h]
    L: [5 * a, h]
  members: [A-B-C-D-E-F-G, A-H-I-J-K-L-G, B-H, C-I, D-J, E-K, F-L, B-I, C-J-E, K-F]
  supports: {A: pin, G: roller}
  loads:
    - {at: B, force: P1}
    - {at: C, force: P2}
    - {at: E, force: P3}
ask:
  - Ry(A)
  - Ry(G)
  - {find: "free_body(A, H-I, B-I, B-C)", points: 2}
  - N(H-I)
  - N(B-I)
  - N(B-C)
  - N(C-I)
expect:
  classification: determinate
  Ry(A): (5 * P1 + 4 * P2 + 2 * P3) / 6
  Ry(G): (P1 + 2 * P2 + 4 * P3) / 6
  N(H-I): -(5 * P1 + 4 * P2 + 2 * P3) * a / (6 * h)
  N(B-I): -(4 * P2 + 2 * P3 - P1) / 6 * sqrt(a^2 + h^2) / h
  N(B-C): (2 * P1 + 4 * P2 + 2 * P3) * a / (3 * h)
  N(C-I): (4 * P2 + 2 * P3 - P1) / 6
