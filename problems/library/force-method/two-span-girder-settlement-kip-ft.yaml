format: 1
title: Two-span girder on a settling pier, in kip and ft
topic: force-method
difficulty: medium
method: force-method
text: |
  The girder has E = {{ E }} and I = {{ I }}, and its support B settles by {{ d }}. Take the reaction at B
  as the redundant, and find it by the force method. Then find the vertical reaction at A, and draw the
  shear and moment diagrams.
units: {force: kip, length: ft}
parameters:
  L: {from: 20, to: 32, step: 2, example: 24}
  w: {from: 2, to: 4, step: 0.5, example: 3}
  d: {choices: [0.25, 0.5, 0.75], unit: in, example: 0.5}
  E: {value: 29000, unit: ksi}
  I: {from: 600, to: 1200, step: 200, unit: in^4, example: 800}
require:
  - M(A-C, B) < -w * L^2 / 20
structure:
  type: beam
  nodes: {A: 0, B: L, C: 2 * L}
  supports:
    A: pin
    B: {type: roller, move: {uy: -d}}
    C: roller
  EI: E * I
  loads:
    - {along: A-C, distributed: w}
ask:
  - {find: Ry(B), points: 2}
  - Ry(A)
  - {find: V(A-C), as: diagram, points: 3}
  - {find: M(A-C), as: diagram, points: 3}
expect:
  # The settlement's terms are worked in kip and inches, so as to hold the conversions too.
  Ry(B): 5 * w * L / 4 - 6 * 29000 * 800 * 0.5 / 288^3
  Ry(A): 3 * w * L / 8 + 3 * 29000 * 800 * 0.5 / 288^3
  M(A-C, B): -w * L^2 / 8 + 3 * 29000 * 800 * 0.5 / 288^2 / 12
