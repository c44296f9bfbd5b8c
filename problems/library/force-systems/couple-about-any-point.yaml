format: 1
title: Moment of a couple about three points
topic: force-systems
difficulty: easy
text: |
  Two equal and opposite forces act on the bar. Find their moment about B, about C and about A, and compare the three.
parameters:
  F: {symbol: true, example: 7}
  b: {symbol: true, example: 2.9}
  d: {symbol: true, example: 1.3}
  k: {choices: [1, 2, 3, 5]}
  n: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: b, C: b + n * d}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * F, direction: up}
    - {at: C, force: k * F}
ask:
  - load_moment(B)
  - load_moment(C)
  - load_moment(A)
expect:
  load_y: 0
  load_moment(A): -F*d
  load_moment(B): -F*d
  load_moment(C): -F*d
