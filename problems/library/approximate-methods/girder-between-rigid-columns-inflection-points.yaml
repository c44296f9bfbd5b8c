format: 1
title: Points of inflection of a restrained girder
topic: approximate-methods
difficulty: medium
method: slope-deflection
text: |
  Approximate methods guess where a girder's bending moment is zero. Find the true answer for this girder of
  constant EI. Give its degree of indeterminacy, and draw its moment diagram with the help of a table of
  fixed-end moments. Then find where the moment changes sign, and sketch the deflected shape.
parameters:
  w: {symbol: true, example: 3.7}
  L: {symbol: true, example: 5.3}
  n: {choices: [1, 2, 3]}
  m: {choices: [1, 2]}
  end: {choices: [fixed, pin, roller]}
structure:
  type: beam
  nodes: {A: 0, B: n * L}
  supports: {A: fixed, B: end}
  loads:
    - {along: A-B, distributed: m * w}
ask:
  - degree
  - {find: M(A-B), as: diagram, points: 3}
  - zeros(M(A-B))
  - {find: shape, points: 2}
expect:
  degree: 3
  zeros(M(A-B)): [0.21 * L, 0.79 * L]
  M(A-B, A): -w * L^2 / 12
  max(M(A-B)): w * L^2 / 24
