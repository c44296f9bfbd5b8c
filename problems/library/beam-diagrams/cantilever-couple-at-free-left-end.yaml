format: 1
title: Cantilever with a couple at its free end
topic: beam-diagrams
difficulty: easy
text: |
  Find the moment reaction at B and sketch the shear and moment diagrams. Give the shear force at B and
  the bending moment at each end.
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
  - V(A-B, B)
  - M(A-B, A)
  - M(A-B, B)
expect:
  absmax(N(A-B)): 0
  absmax(V(A-B)): 0
  M(A-B, A): -27
  M(A-B, B): -27
