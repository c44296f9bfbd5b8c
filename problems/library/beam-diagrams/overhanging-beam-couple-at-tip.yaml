format: 1
title: Overhanging beam with a couple at its tip
topic: beam-diagrams
difficulty: easy
text: |
  Find the vertical reactions. Then draw the shear and moment diagrams. From the moments, sketch the
  deflected shape.
parameters:
  L: {from: 3, to: 6, step: 0.5, example: 4.2}
  a: {from: 1, to: 2.5, step: 0.5, example: 1.4}
  M0: {from: 6, to: 40, step: 2, example: 6.8}
  turn: {choices: [clockwise, counterclockwise], example: clockwise}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: L + a}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, moment: M0, direction: turn}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
  - {find: shape, points: 2}
expect:
  Rx(A): 0
  Ry(A): -1.619
  Ry(B): 1.619
  absmax(N(A-C)): 0
  V(A-C, B, before): -1.619
  V(A-C, B, after): 0
  M(A-C, A): 0
  M(A-C, B): -6.8
  M(A-C, C): -6.8
