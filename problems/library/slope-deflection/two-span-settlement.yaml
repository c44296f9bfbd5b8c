format: 1
title: Two spans with a settling support, by slope-deflection
topic: slope-deflection
difficulty: medium
method: slope-deflection
text: |
  The support B settles by {{ d }}. Use the slope-deflection equations, with the chord rotation of each span,
  to find the rotation of B and the end moments. Then draw the moment diagram. Mind the signs: each field says
  which sense is positive.
parameters:
  a: {from: 4, to: 6, step: 0.5, example: 5}
  b: {from: 7, to: 9, step: 0.5, example: 8}
  q: {from: 12, to: 30, step: 2, example: 20}
  d: {choices: [5, 8, 10, 12, 15], unit: mm, example: 10}
  EI: {from: 15000, to: 30000, step: 5000, example: 20000}
  flip: {choices: [no, yes]}
require:
  - abs(Mend(B-A)) > 10
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports:
    A: fixed
    B: {type: roller, move: {uy: -d}}
    C: fixed
  EI: EI
  loads:
    - {along: A-C, distributed: q}
ask:
  - FEM(B-A)
  - FEM(B-C)
  - {find: rz(B), points: 2}
  - Mend(A-B)
  - Mend(B-A)
  - Mend(C-B)
  - {find: M(A-C), as: diagram, points: 3}
expect:
  FEM(B-A): q * a^2 / 12
  FEM(B-C): -q * b^2 / 12
  rz(B): -(q * (b^2 - a^2) / 12 + 6 * EI * d * (1 / a^2 - 1 / b^2)) / (4 * EI * (1 / a + 1 / b))
  Mend(A-B): -q * a^2 / 12 + 2 * EI / a * (0.003625 - 3 * d / a)
  Mend(B-A): q * a^2 / 12 + 2 * EI / a * (2 * 0.003625 - 3 * d / a)
  Mend(C-B): q * b^2 / 12 + 2 * EI / b * (0.003625 + 3 * d / b)
