format: 1
title: Swaying portal with fixed feet, by slope-deflection
topic: slope-deflection
difficulty: hard
method: slope-deflection
text: |
  The members do not stretch. Use the slope-deflection equations, with the balance of the two joints and of
  the storey's shear, to find the rotations of B and C and the sway. Then find the end moments of both
  columns, and sketch the deflected shape. Mind the signs: each field says which sense is positive.
parameters:
  h: {from: 3, to: 5, step: 0.5, example: 4}
  L: {from: 5, to: 9, step: 1, example: 8}
  k: {choices: [1, 1.5, 2, 3], example: 2}
  q: {from: 8, to: 20, step: 2, example: 12}
  H: {from: 15, to: 50, step: 5, example: 30}
  flip: {choices: [no, yes]}
require:
  - abs(rz(C)) > 0.1 * abs(rz(B))
  - abs(Mend(A-B)) > 0.08 * abs(Mend(C-D))
  - abs(Mend(B-A)) > 0.08 * abs(Mend(C-D))
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: [A-B-C-D]
  supports: {A: fixed, D: fixed}
  EI: {default: 1, B-C: k}
  loads:
    - {along: B-C, distributed: q}
    - {at: B, force: H, direction: right}
ask:
  - rz(B)
  - rz(C)
  - {find: ux(B), label: Sway of the girder}
  - Mend(A-B)
  - Mend(B-A)
  - Mend(C-D)
  - Mend(D-C)
  - {find: shape, points: 2}
expect:
  # The closed forms for each load, added, where girder and columns have the same EI/L.
  rz(B): -q * L^2 * h / 72 - H * h^2 / 28
  rz(C): q * L^2 * h / 72 - H * h^2 / 28
  ux(B): 5 * H * h^3 / 84
  Mend(A-B): q * L^2 / 36 - 2 * H * h / 7
  Mend(B-A): q * L^2 / 18 - 3 * H * h / 14
  Mend(C-D): -q * L^2 / 18 - 3 * H * h / 14
  Mend(D-C): -q * L^2 / 36 - 2 * H * h / 7
