format: 1
title: Resultant of a uniform load
topic: force-systems
difficulty: easy
text: Replace the distributed load by one force. Give that force, its distance from A and its moment about A.
parameters:
  w: {symbol: true, example: 7}
  a: {symbol: true, example: 1.9}
  L: {symbol: true, example: 4.3}
  k: {choices: [1, 2, 3]}
  m: {choices: [1, 2]}
  n: {choices: [1, 2]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: m * a, C: m * a + n * L}
  supports: {A: fixed}
  loads:
    - {along: B-C, distributed: k * w}
ask:
  - load_y
  - load_position(A-C)
  - load_moment(A)
expect:
  load_y: -w*L
  load_position(A-C): a + L/2
  load_moment(A): -w*L*(a + L/2)
