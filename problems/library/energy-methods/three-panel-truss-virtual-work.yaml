format: 1
title: Deflection of a truss, by virtual work
topic: energy-methods
difficulty: hard
method: joints
text: |
  Every bar has E = {{ E }} and an area of {{ A0 }}. Find the bar forces, and give those in AF, BC and CF.
  Then use virtual work, with one unit load at a time, to find the horizontal displacement of D and the
  vertical displacement of B.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 4}
  h: {from: 3, to: 4, step: 0.5, example: 3}
  P: {from: 30, to: 90, step: 10, example: 60}
  Q: {from: 30, to: 90, step: 10, example: 30}
  E: {value: 200, unit: GPa}
  A0: {from: 1200, to: 2000, step: 200, unit: mm^2, example: 1200}
  flip: {choices: [no, yes]}
require:
  - P != Q
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], F: [a, h], G: [2 * a, h]}
  members: [A-B-C-D, A-F-G-D, B-F, C-G, C-F]
  supports: {A: pin, D: roller}
  EA: E * A0
  loads:
    - {at: B, force: P}
    - {at: C, force: Q}
ask:
  - N(A-F)
  - N(B-C)
  - N(C-F)
  - {find: ux(D), unit: mm}
  - {find: uy(B), unit: mm, points: 2}
expect:
  N(A-F): -(2 * P + Q) / 3 * sqrt(a^2 + h^2) / h
  N(B-C): (2 * P + Q) / 3 * a / h
  N(C-F): (Q - P) / 3 * sqrt(a^2 + h^2) / h
  ux(D): (5 * P + 4 * Q) / 3 * a^2 / h / (E * A0)
  # The sums of n N L over the sloping bars, the chords and the posts.
  uy(B): -((a^2 + h^2)^1.5 / h^2 * (6 * P + 3 * Q) + a^3 / h^2 * (10 * P + 8 * Q) + h * (10 * P + 2 * Q)) / (9 * E * A0)
