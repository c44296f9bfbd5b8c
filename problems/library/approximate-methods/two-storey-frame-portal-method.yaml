format: 1
title: Portal method for a two-storey frame
topic: approximate-methods
difficulty: hard
text: |
  Use the portal method: put a hinge at the middle of every column and girder, and in each storey give the inner
  column twice the shear of an outer one. Work from the roof down, and estimate the values below.
parameters:
  a: {from: 5, to: 8, step: 1, example: 6}
  b: {from: 5, to: 8, step: 1, example: 8}
  h1: {from: 4, to: 5, step: 0.5, example: 5}
  h2: {from: 3, to: 4, step: 0.5, example: 4}
  P1: {from: 30, to: 60, step: 10, example: 40}
  P2: {from: 12, to: 28, step: 4, example: 20}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes:
    A: [0, 0]
    B: [a, 0]
    C: [a + b, 0]
    D: [0, h1]
    E: [a, h1]
    F: [a + b, h1]
    G: [0, h1 + h2]
    H: [a, h1 + h2]
    J: [a + b, h1 + h2]
  members: [A-D-G, B-E-H, C-F-J, D-E-F, G-H-J]
  supports: {A: fixed, B: fixed, C: fixed}
  loads:
    - {at: D, force: P1, direction: right}
    - {at: G, force: P2, direction: right}
  approximation: portal
ask:
  - Mend(H-E)
  - Mend(G-H)
  - Rx(A)
  - Rm(B)
  - Mend(D-E)
  - Ry(A)
expect:
  Mend(H-E): -P2 / 2 * h2 / 2
  Mend(G-H): P2 / 4 * h2 / 2
  Rx(A): -(P1 + P2) / 4
  Rm(B): (P1 + P2) / 2 * h1 / 2
  Mend(D-E): (P2 * h2 + (P1 + P2) * h1) / 8
  Ry(A): -(2 * P2 * h2 + (P1 + P2) * h1) / (4 * a)
