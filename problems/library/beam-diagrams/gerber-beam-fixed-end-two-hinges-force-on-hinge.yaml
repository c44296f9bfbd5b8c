format: 1
title: Three-part Gerber beam with a force on a hinge
topic: beam-diagrams
difficulty: hard
text: |
  Find the vertical reactions and the moment reaction at A, starting with the suspended span DE. Then draw
  the shear and moment diagrams.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 2}
  b: {from: 3, to: 4.5, step: 0.5, example: 3}
  c: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  d: {from: 4, to: 6, step: 0.5, example: 5}
  P: {from: 10, to: 40, step: 5, example: 15}
  q: {from: 3, to: 10, step: 1, example: 4.8}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c, E: a + b + c + d}
  hinges: [B, D]
  supports: {A: fixed, C: roller, E: roller}
  loads:
    - {at: B, force: P}
    - {along: D-E, distributed: q}
require:
  - abs(Ry(A)) > 1
ask:
  - Ry(E)
  - Ry(C)
  - Ry(A)
  - Rm(A)
  - {find: V(A-E), as: diagram, points: 3}
  - {find: M(A-E), as: diagram, points: 3}
expect:
  Rx(A): 0
  absmax(N(A-E)): 0
  V(A-E, B, before): 7
  V(A-E, B, after): -8
  V(A-E, C, after): 12
  V(A-E, D): 12
  V(A-E, E): -12
  zeros(V(D-E)): [2.5]
  M(A-E, A): -14
  M(A-E, B): 0
  M(A-E, C): -24
  M(A-E, D): 0
  M(A-E, E): 0
  max(M(D-E)): 15
