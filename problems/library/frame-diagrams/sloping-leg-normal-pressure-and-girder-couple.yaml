format: 1
title: Frame with pressure on its sloping leg
topic: frame-diagrams
difficulty: hard
text: |
  The distributed load acts at right angles to the leg CD. Find the reactions. Then draw the shear diagram
  of that leg, and the moment diagram of each member.
parameters:
  a: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  c: {from: 2, to: 3, step: 0.5, example: 2}
  d: {from: 2, to: 3, step: 0.5, example: 2}
  e: {from: 2, to: 4, step: 0.5, example: 3}
  P: {from: 5, to: 20, step: 5, example: 10}
  M0: {from: 10, to: 30, step: 5, example: 10}
  q: {from: 8, to: 16, step: 2, example: 10}
  h: a + b
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], E: [0, a], B: [0, h], F: [c, h], C: [c + d, h], D: [c + d + e, 0]}
  members: [A-E-B-F-C-D]
  supports: {A: pin, D: roller}
  loads:
    - {at: E, force: P, direction: right}
    - {at: F, moment: M0, direction: clockwise}
    - {along: C-D, distributed: q, direction: normal}
require:
  - abs(Ry(A)) > 1
  - abs(Ry(D)) > 1
  - abs(M(B-C, B)) > 2
  - abs(M(B-C, C)) > 2
ask:
  - Rx(A)
  - Ry(A)
  - Ry(D)
  - {find: V(C-D), as: diagram, points: 2}
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-C), as: diagram, points: 3}
  - {find: M(C-D), as: diagram, points: 3}
expect:
  Rx(A): 30
  Ry(A): 13.57
  Ry(D): 16.43
  V(A-B, A): -30
  V(A-B, E, before): -30
  V(A-B, E, after): -40
  V(A-B, B): -40
  M(A-B, A): 0
  M(A-B, E): -60
  M(A-B, B): -140
  V(B-C, B): 13.57
  V(B-C, F): 13.57
  V(B-C, C): 13.57
  M(B-C, B): -140
  M(B-C, F, before): -112.86
  M(B-C, F, after): -102.86
  M(B-C, C): -75.72
  N(C-D, C): -13.15
  N(C-D, D): -13.15
  V(C-D, C): 40.14
  V(C-D, D): -9.86
  zeros(V(C-D)): [4.01]
  M(C-D, C): -75.72
  M(C-D, D): 0
  max(M(C-D)): 4.84
  argmax(M(C-D)): 4.01
