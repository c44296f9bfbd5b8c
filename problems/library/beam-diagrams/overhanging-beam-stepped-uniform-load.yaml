format: 1
title: Overhanging beam with a stepped uniform load
topic: beam-diagrams
difficulty: medium
text: |
  Find the vertical reactions, draw the shear and moment diagrams, and give the largest sagging moment.
parameters:
  a: {from: 2.5, to: 4.5, step: 0.5, example: 3.6}
  b: {from: 2, to: 3.5, step: 0.5, example: 2.4}
  c: {from: 1, to: 2, step: 0.5, example: 1.2}
  q1: {from: 2, to: 8, step: 1, example: 3}
  rise: {from: 2, to: 6, step: 1, example: 2}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: a, B: a + b, D: a + b + c}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-C, distributed: q1}
    - {along: C-D, distributed: q1 + rise}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-D), as: diagram, points: 3}
  - {find: M(A-D), as: diagram, points: 3}
  - {find: max(M(A-D)), label: Largest sagging moment}
expect:
  Rx(A): 0
  Ry(A): 9.36
  Ry(B): 19.44
  absmax(N(A-D)): 0
  V(A-D, A): 9.36
  V(A-D, C): -1.44
  V(A-D, B, before): -13.44
  V(A-D, B, after): 6
  V(A-D, D): 0
  zeros(V(A-B)): [3.12]
  M(A-D, A): 0
  M(A-D, 1.8): 14.26 / 2 + 4.86
  M(A-D, C): 14.26
  M(A-D, 4.8): (14.26 - 3.6) / 2 + 3.6
  M(A-D, B): -3.6
  M(A-D, 6.6): -3.6 / 2 + 0.9
  max(M(A-D)): 14.60
  argmax(M(A-D)): 3.12
