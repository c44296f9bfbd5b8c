format: 1
title: Fixed portal
parameters:
  L: {from: 5, to: 12, step: 0.1, example: 8}
  h: {from: 3, to: 6, step: 0.1, example: 4}
  q: {from: 5, to: 30, step: 1, example: 15}
  H: {from: 5, to: 40, step: 1, example: 20}
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: [A-B-C-D]
  supports: {A: fixed, D: fixed}
  EI: 50000
  EA: 2000000
  loads:
    - {along: B-C, distributed: q}
    - {at: B, force: H, direction: right}
ask:
  - Rx(A)
  - Ry(A)
  - Rm(A)
  - Rx(D)
  - Ry(D)
  - Rm(D)
  - absmax(M(A-B))
  - absmax(M(B-C))
  - absmax(M(C-D))
