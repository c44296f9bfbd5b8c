format: 1
title: Cantilever with a force at its tip
topic: beam-diagrams
difficulty: easy
text: |
  Find the vertical and moment reactions at A. Then find the shear force and the bending moment in the beam
  at A.
parameters:
  L: {from: 1.5, to: 5, step: 0.5, example: 2.4}
  P: {from: 4, to: 40, step: 1, example: 6.1}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L}
  supports: {A: fixed}
  loads:
    - {at: B, force: P}
ask:
  - Ry(A)
  - Rm(A)
  - V(A-B, A)
  - M(A-B, A)
expect:
  Rx(A): 0
  Ry(A): 6.1
  Rm(A): 14.64
  absmax(N(A-B)): 0
  V(A-B, A): 6.1
  V(A-B, B): 6.1
  M(A-B, A): -14.64
  M(A-B, B): 0
