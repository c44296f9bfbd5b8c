format: 1
title: Bridge truss with subdivided panels, in symbols
topic: trusses
difficulty: hard
method: sections
text: |
  Strike out the bars that carry no force. Then find the reaction at A and the forces in the bars listed, using
  the joint A and a section between C and D.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 1.9}
  a: {choices: [3, 4], example: 4}
  h: 7 - a
  k: {choices: [2, 4, 6]}
  loaded: {choices: [D, J, F]}
structure:
  type: truss
  nodes:
    A: [0, 0]
    B: [a * L, 0]
    C: [2 * a * L, 0]
    D: [3 * a * L, 0]
    E: [4 * a * L, 0]
    F: [5 * a * L, 0]
    G: [6 * a * L, 0]
    H: [a * L, 2 * h * L]
    I: [2 * a * L, 2 * h * L]
    J: [3 * a * L, 2 * h * L]
    K: [4 * a * L, 2 * h * L]
    Q: [5 * a * L, 2 * h * L]
    S: [2 * a * L, h * L]
    T: [4 * a * L, h * L]
  members: [A-B-C-D-E-F-G, A-H-I-J-K-Q-G, H-S-D-T-Q, B-H, C-S-I, D-J, E-T-K, F-Q, B-S, F-T]
  supports: {A: pin, G: roller}
  loads:
    - {at: loaded, force: k * P}
ask:
  - Ry(A)
  - N(A-H)
  - N(C-D)
  - N(I-J)
  - N(S-D)
  - N(D-J)
expect:
  degree: 0
  classification: determinate
  Rx(A): 0
  Ry(A): P
  Ry(G): P
  N(A-H): -sqrt(13) * P / 3
  N(G-Q): -sqrt(13) * P / 3
  N(A-B): 2 * P / 3
  N(B-C): 2 * P / 3
  N(C-D): 2 * P / 3
  N(D-E): 2 * P / 3
  N(E-F): 2 * P / 3
  N(F-G): 2 * P / 3
  N(H-I): -2 * P
  N(I-J): -2 * P
  N(J-K): -2 * P
  N(K-Q): -2 * P
  N(H-S): 5 * P / 3
  N(S-D): 5 * P / 3
  N(D-T): 5 * P / 3
  N(T-Q): 5 * P / 3
  N(B-H): 0
  N(B-S): 0
  N(C-S): 0
  N(S-I): 0
  N(D-J): 0
  N(E-T): 0
  N(T-K): 0
  N(F-T): 0
  N(F-Q): 0
