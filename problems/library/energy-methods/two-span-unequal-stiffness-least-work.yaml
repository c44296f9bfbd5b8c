format: 1
title: Two spans of unequal stiffness, by least work
topic: energy-methods
difficulty: hard
method: castigliano
text: |
  Take the vertical reaction at A as the redundant, and find it by making the strain energy of bending a
  minimum. Then find the other two vertical reactions, and draw the moment diagram.
parameters:
  a: {from: 5, to: 8, step: 1, example: 8}
  b: {from: 7, to: 12, step: 1, example: 12}
  q1: {from: 20, to: 40, step: 5, example: 30}
  q2: {from: 10, to: 25, step: 5, example: 20}
  k: {choices: [1.5, 2, 3], example: 2}
  flip: {choices: [no, yes]}
require:
  - Ry(A) > 10
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {A: pin, B: roller, C: roller}
  EI: {default: 1, B-C: k}
  loads:
    - {along: A-B, distributed: q1}
    - {along: B-C, distributed: q2}
ask:
  - {find: Ry(A), points: 2}
  - Ry(C)
  - Ry(B)
  - {find: M(A-C), as: diagram, points: 3}
expect:
  degree: 1
  Ry(A): 83.57
  Ry(B): 300.72
  Ry(C): 95.71
  M(A-C, 4): 94.28
  M(A-C, 14): 214.26
