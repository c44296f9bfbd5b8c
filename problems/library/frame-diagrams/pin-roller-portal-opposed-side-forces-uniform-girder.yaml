format: 1
title: Portal with opposed side forces and a loaded girder
topic: frame-diagrams
difficulty: medium
text: Find the reactions. Then draw the moment diagram of each member.
parameters:
  L: {from: 6, to: 10, step: 1, example: 8}
  a: {from: 3, to: 4.5, step: 0.5, example: 4}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  P: {from: 35, to: 60, step: 5, example: 50}
  Q: {from: 10, to: 25, step: 5, example: 20}
  q: {from: 10, to: 24, step: 2, example: 15}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, a + b], C: [L, a + b], D: [L, a], E: [L, 0]}
  members: [A-B-C-E]
  supports: {A: pin, E: roller}
  loads:
    - {at: B, force: P, direction: right}
    - {along: B-C, distributed: q}
    - {at: D, force: Q, direction: left}
require:
  - abs(Ry(A)) > 2
ask:
  - Rx(A)
  - Ry(A)
  - Ry(E)
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
  - {find: M(C-E), as: diagram, points: 2}
expect:
  Rx(A): -30
  Ry(A): 32.5
  Ry(E): 87.5
  N(A-B, B): -32.5
  V(A-B, A): 30
  M(A-B, B): 180
  N(B-C, C): -20
  V(B-C, B): 32.5
  V(B-C, C): -87.5
  M(B-C, B): 180
  M(B-C, C): -40
  N(C-E, C): -87.5
  V(C-E, C): 20
  M(C-E, C): -40
