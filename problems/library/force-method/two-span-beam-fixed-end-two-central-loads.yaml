format: 1
title: Two-span beam with two redundants
topic: force-method
difficulty: hard
method: force-method
text: |
  Take the reactions at C and E as the redundants, which leaves a cantilever. Find them from the two
  equations of compatibility, keeping five figures in the coefficients. Then find the vertical and moment
  reactions at A, and draw the moment diagram.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 5}
  b: {from: 3, to: 5, step: 0.5, example: 5}
  P: {from: 80, to: 160, step: 20, example: 120}
  Q: {from: 60, to: 120, step: 20, example: 120}
  EI: {from: 60000, to: 100000, step: 20000, example: 87500}
  flip: {choices: [no, yes]}
require:
  - M(A-E, A) < -30
  - Ry(A) > 10
  - Ry(E) > 5
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: 2 * a, D: 2 * a + b, E: 2 * a + 2 * b}
  supports: {A: fixed, C: roller, E: roller}
  EI: EI
  loads:
    - {at: B, force: P}
    - {at: D, force: Q}
ask:
  - {find: Ry(C), points: 2}
  - {find: Ry(E), points: 2}
  - Ry(A)
  - Rm(A)
  - {find: M(A-E), as: diagram, points: 3}
expect:
  degree: 2
  Ry(A): 53.57
  Rm(A): 128.58
  Ry(C): 145.72
  Ry(E): 40.72
