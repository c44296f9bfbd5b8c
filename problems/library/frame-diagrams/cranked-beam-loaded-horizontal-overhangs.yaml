format: 1
title: Sloping span with two loaded level overhangs
topic: frame-diagrams
difficulty: medium
text: |
  Find the vertical reactions, and the axial and shear forces in the sloping member AB. Then draw the moment
  diagram of each member.
parameters:
  a: {from: 1, to: 2, step: 0.5, example: 1}
  L: {from: 3, to: 5, step: 0.5, example: 3}
  h: {from: 1.5, to: 2, step: 0.5, example: 1.5}
  b: {from: 1, to: 2, step: 0.5, example: 1}
  q1: {from: 2, to: 10, step: 1, example: 2.8}
  q2: {from: 2, to: 10, step: 1, example: 1.8}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {C: [0, 0], A: [a, 0], B: [a + L, h], D: [a + L + b, h]}
  members: [C-A-B-D]
  supports: {A: pin, B: roller}
  loads:
    - {along: C-A, distributed: q1}
    - {along: B-D, distributed: q2}
require:
  - abs(N(A-B, A)) > (q1 * a + q2 * b) / 100
ask:
  - Ry(A)
  - Ry(B)
  - {find: "N(A-B, A)", label: Axial force in AB}
  - {find: "V(A-B, A)", label: Shear force in AB}
  - {find: M(C-A), as: diagram, points: 2}
  - {find: M(A-B), as: diagram, points: 2}
  - {find: M(B-D), as: diagram, points: 2}
expect:
  Ry(A): 2.967
  N(C-A, A): 0
  N(A-B, A): -0.0747
  N(B-D, B): 0
  V(C-A, C): 0
  V(C-A, A): -2.8
  V(A-B, A): 0.1494
  V(B-D, B): 1.8
  V(B-D, D): 0
  M(C-A, C): 0
  M(C-A, 0.5): -1.4 / 2 + 0.35
  M(C-A, A): -1.4
  M(A-B, A): -1.4
  M(A-B, B): -0.9
  M(B-D, B): -0.9
  M(B-D, 0.5): -0.9 / 2 + 0.225
  M(B-D, D): 0
