format: 1
title: Overhanging beam with a triangular load, in kip and ft
topic: beam-diagrams
difficulty: hard
text: |
  Find the vertical reactions, draw the shear and moment diagrams, and give the largest sagging moment.
units: {force: kip, length: ft}
parameters:
  L: {from: 15, to: 27, step: 3, example: 18}
  a: {from: 4, to: 8, step: 1, example: 6}
  w: {from: 2, to: 5, step: 0.5, example: 3}
  P: {from: 3, to: 10, step: 1, example: 6}
  flip: {choices: [no, yes]}
require:
  - Ry(A) > 2
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L, C: L + a}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: [0, w]}
    - {at: C, force: P}
ask:
  - Ry(A)
  - Ry(B)
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
  - {find: max(M(A-C)), label: Largest sagging moment}
expect:
  Ry(A): w * L / 6 - P * a / L
  Ry(B): w * L / 3 + P * (L + a) / L
  M(A-C, B): -P * a
  argmax(M(A-C)): sqrt(L^2 / 3 - 2 * P * a / w)
  max(M(A-C)): 2 / 3 * (w * L / 6 - P * a / L) * sqrt(L^2 / 3 - 2 * P * a / w)
