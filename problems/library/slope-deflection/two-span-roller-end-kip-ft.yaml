format: 1
title: Two spans ending on a roller, in kip and ft
topic: slope-deflection
difficulty: medium
method: slope-deflection
text: |
  Use the slope-deflection equations, with no moment at C, to find the rotation of B and the end moments of
  AB. Then find the reaction at C, and draw the moment diagram. Mind the signs: each field says which sense is
  positive.
units: {force: kip, length: ft}
parameters:
  a: {from: 18, to: 30, step: 2, example: 24}
  b: {from: 12, to: 20, step: 2, example: 16}
  w: {from: 1.5, to: 3, step: 0.5, example: 2}
  P: {from: 12, to: 30, step: 2, example: 20}
  k: {choices: [1, 1.5, 2], example: 2}
  flip: {choices: [no, yes]}
require:
  - abs(rz(B)) > 20
  - Ry(C) > 2
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, _p: a + b / 2, C: a + b}
  supports: {A: fixed, B: roller, C: roller}
  EI: {default: 1, A-B: k}
  loads:
    - {along: A-B, distributed: w}
    - {at: _p, force: P}
ask:
  - FEM(B-A)
  - FEM(B-C)
  - {find: rz(B), points: 2}
  - Mend(A-B)
  - Mend(B-A)
  - Ry(C)
  - {find: M(A-C), as: diagram, points: 3}
expect:
  FEM(B-A): w * a^2 / 12
  FEM(B-C): -P * b / 8
  rz(B): (w * a^2 / 12 - 3 * P * b / 16) / (4 * k / a + 3 / b)
  Mend(A-B): -w * a^2 / 12 - 2 * k / a * 69.12
  Mend(B-A): w * a^2 / 12 - 4 * k / a * 69.12
  Ry(C): P / 2 - 72.96 / b
