format: 1
title: Warren bridge truss
topic: trusses
difficulty: medium
method: sections
text: |
  Find the vertical reactions, and the force in bar AF from joint A. Then cut the bars FG, BG and BC, draw
  the free body of the part that holds A, and find the forces in those bars.
parameters:
  a: {from: 4, to: 6, step: 1, example: 6}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  P1: {from: 20, to: 60, step: 10, example: 40}
  P2: {from: 20, to: 80, step: 10, example: 60}
  P3: {from: 20, to: 80, step: 10, example: 20}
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
    F: [0.5 * a, h]
    G: [1.5 * a, h]
    H: [2.5 * a, h]
    I: [3.5 * a, h]
  members: [A-B-C-D-E, F-G-H-I, A-F-B-G-C-H-D-I-E]
  supports: {A: pin, E: roller}
  loads:
    - {at: B, force: P1}
    - {at: C, force: P2}
    - {at: D, force: P3}
require:
  - abs(N(B-G)) > 1
ask:
  - Ry(A)
  - Ry(E)
  - N(A-F)
  - {find: "free_body(A, F-G, B-G, B-C)", points: 2}
  - N(F-G)
  - N(B-G)
  - N(B-C)
expect:
  classification: determinate
  Ry(A): (3 * P1 + 2 * P2 + P3) / 4
  Ry(E): (P1 + 2 * P2 + 3 * P3) / 4
  N(A-F): -(3 * P1 + 2 * P2 + P3) / 4 * sqrt(a^2 / 4 + h^2) / h
  N(F-G): -(3 * P1 + 2 * P2 + P3) * a / (4 * h)
  N(B-G): -(2 * P2 + P3 - P1) / 4 * sqrt(a^2 / 4 + h^2) / h
  N(B-C): (5 * P1 + 6 * P2 + 3 * P3) * a / (8 * h)
