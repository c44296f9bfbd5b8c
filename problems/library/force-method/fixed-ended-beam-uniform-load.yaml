format: 1
title: Fixed-ended beam under a uniform load
topic: force-method
difficulty: medium
method: force-method
text: |
  Find the vertical reaction at A by symmetry. Take the two moment reactions as the redundants, and find
  them from the condition that the ends do not turn. Then draw the moment diagram.
parameters:
  w: {symbol: true, example: 7}
  L: {symbol: true, example: 5.3}
  k: {from: 1, to: 5, example: 1}
  n: {choices: [1, 2, 4]}
structure:
  type: beam
  nodes: {A: 0, C: n * L / 2, B: n * L}
  supports: {A: fixed, B: fixed}
  loads:
    - {along: A-B, distributed: k * w}
ask:
  - Ry(A)
  - Rm(A)
  - Rm(B)
  - {find: M(A-B), as: diagram, points: 3}
expect:
  classification: indeterminate
  Ry(A): w*L/2
  Ry(B): w*L/2
  Rm(A): w*L^2/12
  Rm(B): -w*L^2/12
  M(A-B, A): -w*L^2/12
  M(A-B, B): -w*L^2/12
