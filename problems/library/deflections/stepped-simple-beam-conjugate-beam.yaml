format: 1
title: Beam with a stiffer middle, by the conjugate beam
topic: deflections
difficulty: medium
method: moment-area
text: |
  The length BD is {{ k }} times as stiff as the ends. Draw the moment diagram, and divide it by each
  length's stiffness to load the conjugate beam. From that beam's shears and moments, find the rotation of A
  and the deflections of B and C.
parameters:
  a: {from: 1.5, to: 4, step: 0.5, example: 3}
  b: {from: 1.5, to: 3, step: 0.5, example: 2}
  k: {choices: [1.5, 2, 3], example: 2}
  P: {from: 20, to: 80, step: 10, example: 40}
structure:
  type: beam
  nodes: {A: 0, B: a, C: a + b, D: a + 2 * b, E: 2 * a + 2 * b}
  supports: {A: pin, E: roller}
  EI: {default: 1, B-D: k}
  loads:
    - {at: C, force: P}
ask:
  - {find: M(A-E), as: diagram, points: 2}
  - rz(A)
  - uy(B)
  - uy(C)
expect:
  M(A-E, C): P * (a + b) / 2
  rz(A): -P / 4 * (a^2 + ((a + b)^2 - a^2) / k)
  uy(B): -P / 4 * (a^2 + ((a + b)^2 - a^2) / k) * a + P * a^3 / 12
  uy(C): -P / 6 * (a^3 + ((a + b)^3 - a^3) / k)
