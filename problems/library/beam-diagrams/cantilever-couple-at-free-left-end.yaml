format: 1
title: Cantilever with a couple at its free end
topic: beam-diagrams
difficulty: easy
text: Find the moment reaction at B. Then draw the shear and moment diagrams.
parameters:
  L: {from: 2, to: 5, step: 0.5, example: 3}
  M0: {from: 10, to: 60, step: 1, example: 27}
  turn: {choices: [counterclockwise, clockwise], example: counterclockwise}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L}
  supports: {B: fixed}
  loads:
    - {at: A, moment: M0, direction: turn}
ask:
  - Rm(B)
  - {find: V(A-B), as: diagram, points: 2}
  - {find: M(A-B), as: diagram, points: 2}
expect:
  absmax(N(A-B)): 0
  absmax(V(A-B)): 0
  M(A-B, A): -27
  M(A-B, B): -27
