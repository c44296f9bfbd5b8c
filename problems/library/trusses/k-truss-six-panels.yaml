format: 1
title: K truss
topic: trusses
difficulty: hard
method: sections
text: |
  Find the vertical reaction at A. Then find the forces in the chords IJ and CD, the diagonals JT and DT,
  and the vertical IT. For the chords, look for a cut that misses the diagonals.
parameters:
  a: {from: 4, to: 5, step: 0.5, example: 4}
  h: {from: 5, to: 7, step: 1, example: 6}
  P1: {from: 20, to: 60, step: 10, example: 30}
  P2: {from: 20, to: 60, step: 10, example: 30}
  P3: {from: 50, to: 120, step: 10, example: 90}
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
    S: [a, h / 2]
    T: [2 * a, h / 2]
    U: [4 * a, h / 2]
    W: [5 * a, h / 2]
  members: [A-B-C-D-E-F-G, A-H-I-J-K-L-G, B-S-H, C-T-I, D-J, E-U-K, F-W-L, I-S-C, J-T-D, J-U-D, K-W-E]
  supports: {A: pin, G: roller}
  loads:
    - {at: B, force: P1}
    - {at: C, force: P2}
    - {at: D, force: P3}
require:
  - abs(N(D-T)) > 2
ask:
  - Ry(A)
  - N(I-J)
  - N(C-D)
  - N(J-T)
  - N(D-T)
  - N(I-T)
expect:
  classification: determinate
  Ry(A): (5 * P1 + 4 * P2 + 3 * P3) / 6
  N(I-J): -(2 * P1 + 4 * P2 + 3 * P3) * a / (3 * h)
  N(C-D): (2 * P1 + 4 * P2 + 3 * P3) * a / (3 * h)
  N(J-T): -(3 * P3 - P1 - 2 * P2) / 6 * sqrt(a^2 + h^2 / 4) / h
  N(D-T): (3 * P3 - P1 - 2 * P2) / 6 * sqrt(a^2 + h^2 / 4) / h
  N(I-T): (4 * P2 + 3 * P3 - P1) / 12
