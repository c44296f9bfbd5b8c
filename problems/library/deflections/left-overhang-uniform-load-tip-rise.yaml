format: 1
title: Tip of a uniformly loaded overhang, by moment-area
topic: deflections
difficulty: medium
method: moment-area
text: |
  Find the vertical reaction at C and the bending moment at B. Use the moment-area theorems, taking the M/EI
  diagram by parts, to find the rotation of B and the deflection of the free end A. Then sketch the
  deflected shape.
parameters:
  a: {from: 1, to: 2, step: 0.25, example: 1}
  L: {from: 4, to: 6, step: 0.5, example: 4}
  q: {from: 4, to: 12, step: 1, example: 1.5}
  EI: {from: 8000, to: 14000, step: 2000, example: 1250}
  flip: {choices: [no, yes]}
require:
  - abs(uy(A)) > 0.0005
  - abs(rz(B)) > 0.0002
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + L}
  supports: {B: pin, C: roller}
  EI: EI
  loads:
    - {along: A-C, distributed: q}
ask:
  - Ry(C)
  - M(A-C, B)
  - rz(B)
  - {find: uy(A), unit: mm}
  - {find: shape, points: 2}
expect:
  Ry(B): 4.68
  Ry(C): 2.82
  M(A-C, B): -0.75
  uy(A): 0.00225  # corrected: printed as 0.00228, from a reaction rounded from 2.8125 to 2.82
