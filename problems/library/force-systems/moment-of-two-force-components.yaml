format: 1
title: Moment of a force by its components
topic: force-systems
difficulty: easy
text: The two forces at C are the components of one force. Find its moment about B, and then about A.
parameters:
  Fx: {symbol: true, example: 7}
  Fy: {symbol: true, example: 11}
  a: {symbol: true, example: 3.1}
  h: {symbol: true, example: 1.7}
  n: {choices: [1, 2, 3]}
  across: {choices: [right, left]}
  upright: {choices: [down, up]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, n * h], C: [a, n * h]}
  members: [A-B-C]
  supports: {A: fixed}
  loads:
    - {at: C, force: Fx, direction: across}
    - {at: C, force: Fy, direction: upright}
ask:
  - load_moment(B)
  - load_moment(A)
expect:
  load_moment(A): -(Fy*a + Fx*h)
