format: 1
title: Three-span beam
parameters:
  a: {from: 4, to: 8, step: 0.1, example: 6}
  b: {from: 5, to: 10, step: 0.1, example: 8}
  c: {from: 4, to: 8, step: 0.1, example: 5}
  p: {from: 5, to: 30, step: 1, example: 12}
  q: {from: 5, to: 30, step: 1, example: 20}
structure:
  type: beam
  nodes: {A: 0, B: a, C: a + b, D: a + b + c}
  supports: {A: pin, B: roller, C: roller, D: roller}
  EI: 50000
  EA: 2000000
  loads:
    - {along: A-B, distributed: p}
    - {along: B-C, distributed: q}
    - {along: C-D, distributed: p}
ask:
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - Ry(C)
  - Ry(D)
  - absmax(M(A-B))
  - absmax(M(B-C))
  - absmax(M(C-D))
