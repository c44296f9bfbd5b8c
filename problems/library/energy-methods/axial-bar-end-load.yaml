format: 1
title: Change in a bar's length, from its strain energy
topic: energy-methods
difficulty: easy
method: castigliano
text: |
  Find the force in the bar and write its strain energy. Equate that to the work done by the load to find how
  far B moves.
parameters:
  P: {symbol: true, example: 7}
  L: {symbol: true, example: 3.7}
  EA: {symbol: true, example: 1900}
  k: {choices: [1, 2, 3, 4]}
  n: {choices: [1, 2, 3]}
  way: {choices: [right, left]}
structure:
  type: truss
  nodes: {A: [0, 0], B: [n * L, 0]}
  members: [A-B]
  supports: {A: pin, B: roller}
  EA: EA
  loads:
    - {at: B, force: k * P, direction: way}
ask:
  - N(A-B)
  - ux(B)
expect:
  N(A-B): P
  ux(B): P*L/EA
