format: 1
title: Two spans between fixed ends, by slope-deflection
topic: slope-deflection
difficulty: easy
method: slope-deflection
text: |
  Find the fixed-end moments at B, and use the slope-deflection equations to find the rotation of B and the
  end moments. Mind the signs: each field says which sense is positive.
parameters:
  a: {from: 6, to: 10, step: 1, example: 10}
  b: {from: 6, to: 10, step: 1, example: 10}
  P: {from: 40, to: 120, step: 10, example: 100}
  q: {from: 8, to: 20, step: 2, example: 10}
  flip: {choices: [no, yes]}
require:
  - abs(rz(B)) > 10
  - M(A-C, A) < -10 and M(A-C, C) < -10
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, _p: a / 2, B: a, C: a + b}
  supports: {A: fixed, B: roller, C: fixed}
  loads:
    - {at: _p, force: P}
    - {along: B-C, distributed: q}
ask:
  - FEM(B-A)
  - FEM(B-C)
  - {find: rz(B), points: 2}
  - Mend(A-B)
  - Mend(B-A)
  - Mend(C-B)
expect:
  FEM(A-B): -125
  FEM(B-A): 125
  FEM(B-C): -83.33
  FEM(C-B): 83.33
  rz(B): 52.09
  Mend(A-B): -135.42
  Mend(B-A): 104.16
  Mend(B-C): -104.16
  Mend(C-B): 72.91
