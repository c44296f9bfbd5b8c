format: 1
title: Simple beam with two vertical forces and an oblique one
topic: beam-diagrams
difficulty: medium
text: Find the reactions. Then draw the axial force, shear and moment diagrams.
parameters:
  a: {from: 2, to: 3, step: 0.5, example: 2}
  b: {from: 3, to: 4, step: 0.5, example: 3}
  c: {from: 3, to: 4, step: 0.5, example: 3}
  d: {from: 2, to: 3, step: 0.5, example: 3}
  P1: {from: 5, to: 25, step: 5, example: 10}
  P2: {from: 10, to: 30, step: 5, example: 15}
  P3: {from: 5, to: 25, step: 5, example: 15}
  angle: {choices: [210, 225, 240, 300, 315, 330], example: 210}
structure:
  type: beam
  nodes: {A: 0, C: a, D: a + b, E: a + b + c, B: a + b + c + d}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: P1}
    - {at: D, force: P2, direction: angle}
    - {at: E, force: P3}
require:
  - abs(V(A-B, D, after)) > 0.5
ask:
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - {find: N(A-B), as: diagram, points: 2}
  - {find: V(A-B), as: diagram, points: 3}
  - {find: M(A-B), as: diagram, points: 3}
expect:
  Rx(A): 12.99
  Ry(A): 16.36
  Ry(B): 16.14
  N(A-B, D, before): -12.99
  N(A-B, D, after): 0
  V(A-B, C, before): 16.36
  V(A-B, C, after): 6.36
  V(A-B, D, before): 6.36
  V(A-B, D, after): -1.14
  V(A-B, E, before): -1.14
  V(A-B, E, after): -16.14
  M(A-B, A): 0
  M(A-B, C): 32.72
  M(A-B, D): 51.84
  M(A-B, E): 48.42
  M(A-B, B): 0
