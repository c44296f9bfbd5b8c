format: 1
title: Fink roof truss, in kip and ft
topic: trusses
difficulty: medium
text: Find the vertical reaction at A, and the forces in bars AB, AF, BC, BF, CF and FG.
units: {force: kip, length: ft}
parameters:
  L: {choices: [24, 36, 48], example: 36}
  h: {from: 8, to: 16, step: 2, example: 12}
  P1: {from: 2, to: 8, step: 1, example: 4}
  P2: {from: 2, to: 8, step: 1, example: 5}
  P3: {from: 2, to: 8, step: 1, example: 3}
  flip: {choices: [no, yes]}
require:
  - h >= L / 5
  - h <= L / 2
structure:
  type: truss
  mirror: flip
  nodes:
    A: [0, 0]
    B: [L / 4, h / 2]
    C: [L / 2, h]
    D: [3 * L / 4, h / 2]
    E: [L, 0]
    F: [L / 3, 0]
    G: [2 * L / 3, 0]
  members: [A-B-C-D-E, A-F-G-E, B-F-C-G-D]
  supports: {A: pin, E: roller}
  loads:
    - {at: B, force: P1}
    - {at: C, force: P2}
    - {at: D, force: P3}
ask:
  - Ry(A)
  - N(A-B)
  - N(A-F)
  - N(B-C)
  - N(B-F)
  - N(C-F)
  - N(F-G)
expect:
  classification: determinate
  Ry(A): (3 * P1 + 2 * P2 + P3) / 4
  N(A-B): -(3 * P1 + 2 * P2 + P3) / 4 * sqrt(L^2 / 4 + h^2) / h
  N(A-F): (3 * P1 + 2 * P2 + P3) * L / (8 * h)
  N(B-C): -(2 * P1 + 2 * P2 + P3) / 4 * sqrt(L^2 / 4 + h^2) / h
  N(B-F): -3 * P1 / 2 * sqrt(L^2 / 144 + h^2 / 4) / h
  N(C-F): 3 * P1 / 4 * sqrt(L^2 / 36 + h^2) / h
  N(F-G): (P1 + 2 * P2 + P3) * L / (8 * h)
