format: 1
title: Section of a floor beam, in kip and ft
topic: section-forces
difficulty: easy
text: |
  Find the vertical reactions. Then cut the beam at K and find the shear force and the bending moment
  there.
units: {force: kip, length: ft}
parameters:
  a: {from: 4, to: 10, step: 1, example: 6}
  b: {from: 4, to: 8, step: 1, example: 6}
  c: {from: 6, to: 12, step: 1, example: 8}
  w: {from: 0.5, to: 3, step: 0.25, example: 1.5}
  P: {from: 6, to: 24, step: 2, example: 10}
  L: a + b + c
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: a, K: a + b, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: w}
    - {at: C, force: P}
require:
  - abs(V(A-B, K)) > 0.5
ask:
  - Ry(A)
  - Ry(B)
  - V(A-B, K)
  - M(A-B, K)
expect:
  Ry(A): w * L / 2 + P * (b + c) / L
  Ry(B): w * L / 2 + P * a / L
  V(A-B, K): w * (c - L / 2) - P * a / L
  M(A-B, K): w * c * (L - c) / 2 + P * a * c / L
