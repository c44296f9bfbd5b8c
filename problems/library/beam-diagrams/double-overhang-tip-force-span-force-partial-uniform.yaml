format: 1
title: Beam with two overhangs, two forces and a uniform load
topic: beam-diagrams
difficulty: medium
text: Find the vertical reactions. Then draw the shear and moment diagrams.
parameters:
  a: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  b: {from: 2, to: 3.5, step: 0.5, example: 2}
  c: {from: 2.5, to: 4.5, step: 0.5, example: 4}
  d: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  Q: {from: 2, to: 8, step: 1, example: 2}
  P: {from: 10, to: 30, step: 2, example: 10}
  q: {from: 1, to: 5, step: 1, example: 1}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c, E: a + b + c + d}
  supports: {B: pin, D: roller}
  loads:
    - {at: A, force: Q}
    - {at: C, force: P}
    - {along: B-E, distributed: q}
require:
  - abs(V(A-E, C, before)) > 0.5
  - abs(V(A-E, C, after)) > 0.5
  - M(A-E, C) > 1
ask:
  - Ry(B)
  - Ry(D)
  - {find: V(A-E), as: diagram, points: 3}
  - {find: M(A-E), as: diagram, points: 3}
expect:
  Ry(B): 12
  Ry(D): 8
  V(A-E, A): -2
  V(A-E, B, before): -2
  V(A-E, B, after): 10
  V(A-E, C, before): 8
  V(A-E, C, after): -2
  V(A-E, D, before): -6
  V(A-E, D, after): 2
  V(A-E, E): 0
  M(A-E, A): 0
  M(A-E, B): -4
  M(A-E, C): 14
  M(A-E, D): -2
  M(A-E, E): 0
