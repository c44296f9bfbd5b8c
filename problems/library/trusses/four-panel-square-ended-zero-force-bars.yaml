format: 1
title: Zero-force bars of a square-ended truss
topic: trusses
difficulty: easy
method: joints
text: |
  Find the forces in bars FG, BG, CH, DI, EJ, IJ and AG. Inspect the joints first, since several bars
  carry no force.
parameters:
  a: {from: 2.5, to: 4, step: 0.5, example: 3}
  h: {from: 2.5, to: 4, step: 0.5, example: 3}
  P: {from: 20, to: 80, step: 5, example: 20}
  Q: {from: 5, to: 25, step: 5, example: 10}
  loaded: {choices: [B, C, D, H], example: C}
  pushed: {choices: [F, J], example: J}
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
    F: [0, h]
    G: [a, h]
    H: [2 * a, h]
    I: [3 * a, h]
    J: [4 * a, h]
  members: [A-B-C-D-E, A-F-G-H-I-J-E, B-G, C-H, D-I, A-G-C-I-E]
  supports: {A: pin, E: roller}
  loads:
    - {at: loaded, force: P}
    - {at: pushed, force: Q, direction: right}
require:
  - Ry(A) > 1
ask:
  - N(F-G)
  - N(B-G)
  - N(C-H)
  - N(D-I)
  - N(E-J)
  - N(I-J)
  - N(A-G)
expect:
  N(A-F): 0
  N(F-G): 0
  N(E-J): 0
  N(B-G): 0
  N(C-H): 0
  N(D-I): 0
