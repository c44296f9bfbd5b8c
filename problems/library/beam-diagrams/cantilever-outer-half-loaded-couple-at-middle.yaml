format: 1
title: Cantilever with a loaded outer part and a couple
topic: beam-diagrams
difficulty: medium
text: Draw the shear and moment diagrams, working from the free end.
parameters:
  a: {from: 2, to: 3.5, step: 0.5, example: 2.7}
  b: {from: 1.5, to: 3, step: 0.5, example: 2.7}
  q: {from: 3, to: 10, step: 1, example: 5}
  M0: {from: 5, to: 25, step: 1, example: 9}
  turn: {choices: [clockwise, counterclockwise], example: clockwise}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {C: fixed}
  loads:
    - {along: A-B, distributed: q}
    - {at: B, moment: M0, direction: turn}
require:
  - abs(M(A-C, B, after)) > 1
  - abs(M(A-C, C)) > 1
ask:
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  absmax(N(A-C)): 0
  V(A-C, A): 0
  V(A-C, B): -13.5
  V(A-C, C): -13.5
  M(A-C, A): 0
  M(A-C, 1.35): -18.23 / 2 + 4.556
  M(A-C, B, before): -18.23
  M(A-C, B, after): -9.225
  M(A-C, C): -45.68
