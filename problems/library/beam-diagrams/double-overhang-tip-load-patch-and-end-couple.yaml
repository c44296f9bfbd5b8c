format: 1
title: Two overhangs with a tip load, a patch load and an end couple
topic: beam-diagrams
difficulty: hard
text: |
  Find the vertical reactions. Then draw the shear and moment diagrams. Locate the points of contraflexure
  in the span BD.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 3}
  b: {from: 4, to: 5.5, step: 0.5, example: 4}
  c: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  d: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  P: {from: 10, to: 25, step: 5, example: 20}
  q: {from: 16, to: 30, step: 2, example: 20}
  M0: {from: 20, to: 60, step: 10, example: 50}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c, E: a + b + c + d}
  supports: {B: pin, D: roller}
  loads:
    - {at: A, force: P}
    - {along: B-C, distributed: q}
    - {at: E, moment: M0, direction: clockwise}
require:
  - max(M(B-D)) > 10
ask:
  - Ry(B)
  - Ry(D)
  - {find: V(A-E), as: diagram, points: 3}
  - {find: M(A-E), as: diagram, points: 3}
  - zeros(M(B-D))
expect:
  Ry(B): 75
  Ry(D): 25
  V(A-E, B, before): -20
  V(A-E, B, after): 55
  V(A-E, C): -25
  V(A-E, D, before): -25
  V(A-E, D, after): 0
  zeros(V(B-C)): [2.75]
  M(A-E, B): -60
  M(A-E, C): 0
  M(A-E, D): -50
  max(M(A-E)): 15.625
  argmax(M(B-D)): 2.75
  zeros(M(B-D)): [1.5, 4]
