format: 1
title: 21-bar Pratt truss
parameters:
  a: {from: 2, to: 5, step: 0.1, example: 4}
  h: {from: 2, to: 5, step: 0.1, example: 3}
  P: {from: 10, to: 60, step: 1, example: 30}
  H: {from: 5, to: 30, step: 1, example: 10}
structure:
  type: truss
  nodes:
    {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [4 * a, 0], F: [5 * a, 0], G: [6 * a, 0],
     J: [a, h], K: [2 * a, h], L: [3 * a, h], M: [4 * a, h], N: [5 * a, h]}
  members: [A-B-C-D-E-F-G, A-J-K-L-M-N-G, B-J, C-K, D-L, E-M, F-N, J-C, K-D, M-D, N-E]
  supports: {A: pin, G: roller}
  EA: 2000000
  loads:
    - {at: B, force: P}
    - {at: C, force: P}
    - {at: D, force: P}
    - {at: E, force: P}
    - {at: F, force: P}
    - {at: J, force: H, direction: right}
# With no `ask`, it asks for the reactions and every bar's force.
