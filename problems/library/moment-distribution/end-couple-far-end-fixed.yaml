format: 1
title: Stiffness and carry-over with the far end fixed
topic: moment-distribution
difficulty: easy
method: moment-distribution
text: |
  A couple turns the end A of a span whose far end is fixed. Use the span's stiffness and carry-over factor
  to find the rotation of A and the moment on the end B. Then find the vertical reaction at A.
parameters:
  M0: {symbol: true, example: 13}
  L: {symbol: true, example: 4.7}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2, 3]}
  sense: {choices: [clockwise, counterclockwise]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * L}
  supports: {A: roller, B: fixed}
  loads:
    - {at: A, moment: k * M0, direction: sense}
ask:
  - rz(A)
  - Mend(B-A)
  - Ry(A)
expect:
  rz(A): -M0*L/4
  Mend(A-B): M0
  Mend(B-A): M0/2
  DF(A-B): 1
  DF(B-A): 0
