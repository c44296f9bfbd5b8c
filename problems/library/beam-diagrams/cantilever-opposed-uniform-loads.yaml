format: 1
title: Cantilever with one downward and one upward uniform load
topic: beam-diagrams
difficulty: medium
text: Draw the shear and moment diagrams, working from the free end. Give the largest sagging moment.
parameters:
  a: {from: 2.5, to: 4, step: 0.5, example: 2.8}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  q1: {from: 4, to: 12, step: 1, example: 4}
  q2: {from: 3, to: 10, step: 1, example: 4}
  flip: {choices: [no, yes]}
require:
  - q1 * a > 1.15 * q2 * b
  - abs(M(A-C, A)) > 1
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {A: fixed}
  loads:
    - {along: A-B, distributed: q1}
    - {along: B-C, distributed: q2, direction: up}
ask:
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
  - {find: max(M(A-C)), label: Largest sagging moment}
expect:
  absmax(N(A-C)): 0
  V(A-C, A): 3.2
  V(A-C, B): -8
  V(A-C, C): 0
  zeros(V(A-C)): [0.8]
  M(A-C, A): 14.72
  M(A-C, 1.4): (14.72 + 8) / 2 + 3.92
  M(A-C, B): 8
  M(A-C, 3.8): 8 / 2 - 2
  M(A-C, C): 0
  max(M(A-C)): 16
  argmax(M(A-C)): 0.8
