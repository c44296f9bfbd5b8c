format: 1
title: Couple at a joint of three members
topic: moment-distribution
difficulty: easy
method: moment-distribution
text: |
  The members do not stretch, so the joint B can only turn. Find the distribution factors of BA and BD, the
  moment that BD takes at B, the moment carried over to D, and the rotation of B. Then sketch the deflected
  shape.
parameters:
  M0: {symbol: true, example: 13}
  a: {symbol: true, example: 3.1}
  b: {symbol: true, example: 4.7}
  h: {symbol: true, example: 2.3}
  k: {choices: [1, 2]}
  m: {choices: [1, 2, 3]}
  sense: {choices: [clockwise, counterclockwise]}
structure:
  type: frame
  nodes: {A: [0, h], B: [a, h], C: [a + b, h], D: [a, 0]}
  members: [A-B-C, B-D]
  supports: {A: fixed, C: fixed, D: fixed}
  EI: {default: 1, B-D: m}
  loads:
    - {at: B, moment: k * M0, direction: sense}
ask:
  - DF(B-A)
  - DF(B-D)
  - Mend(B-D)
  - Mend(D-B)
  - rz(B)
  - {find: shape, points: 2}
expect:
  DF(B-A): (4/a)/(4/a + 4/b + 4/h)
  DF(B-C): (4/b)/(4/a + 4/b + 4/h)
  DF(B-D): (4/h)/(4/a + 4/b + 4/h)
  rz(B): -M0/(4/a + 4/b + 4/h)
  Mend(B-A): M0*(4/a)/(4/a + 4/b + 4/h)
  Mend(B-C): M0*(4/b)/(4/a + 4/b + 4/h)
  Mend(B-D): M0*(4/h)/(4/a + 4/b + 4/h)
