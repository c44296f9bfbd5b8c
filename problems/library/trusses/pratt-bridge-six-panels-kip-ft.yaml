format: 1
title: Pratt bridge truss, in kip and ft
topic: trusses
difficulty: medium
method: sections
text: |
  Find the vertical reactions. Then use the method of sections to find the forces in bars HI, CH, BC and
  CI.
units: {force: kip, length: ft}
parameters:
  a: {choices: [12, 15, 16, 18, 20], example: 15}
  h: {choices: [15, 16, 18, 20, 24], example: 20}
  P1: {from: 10, to: 40, step: 5, example: 20}
  P2: {from: 10, to: 40, step: 5, example: 30}
  P3: {from: 10, to: 40, step: 5, example: 40}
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
  members: [A-B-C-D-E-F-G, A-H-I-J-K-L-G, B-H, C-I, D-J, E-K, F-L, H-C, I-D-K, L-E]
  supports: {A: pin, G: roller}
  loads:
    - {at: B, force: P1}
    - {at: C, force: P2}
    - {at: D, force: P3}
require:
  - abs(N(C-H)) > 1
  - abs(N(C-I)) > 1
ask:
  - Ry(A)
  - Ry(G)
  - N(H-I)
  - N(C-H)
  - N(B-C)
  - N(C-I)
expect:
  classification: determinate
  Ry(A): (5 * P1 + 4 * P2 + 3 * P3) / 6
  Ry(G): (P1 + 2 * P2 + 3 * P3) / 6
  N(H-I): -(2 * P1 + 4 * P2 + 3 * P3) * a / (3 * h)
  N(C-H): (4 * P2 + 3 * P3 - P1) / 6 * sqrt(a^2 + h^2) / h
  N(B-C): (5 * P1 + 4 * P2 + 3 * P3) * a / (6 * h)
  N(C-I): (P1 + 2 * P2 - 3 * P3) / 6
