format: 1
title: Force in the crown hinge of a portal
topic: reactions
difficulty: medium
text: |
  Draw the free bodies of the whole frame and of the part CDE, and write the equations of equilibrium of
  that part. Use both bodies to find the reactions at E. Then find the force that the hinge C applies to
  CDE.
parameters:
  a: {from: 3, to: 6, example: 4}
  b: {from: 2, to: 5, example: 4}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  q: {from: 6, to: 20, step: 2, example: 10}
  P: {from: 5, to: 30, step: 5, example: 10}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [a, h], D: [a + b, h], E: [a + b, 0]}
  members: [A-B-C-D-E]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads:
    - {at: B, force: P, direction: right}
    - {along: C-D, distributed: q}
require:
  - abs(Fy(C-D)) > 1
ask:
  - {find: free_body, points: 2}
  - {find: "free_body(E, C)", equations: yes, points: 4}
  - Ry(E)
  - Rx(E)
  - Fx(C-D)
  - Fy(C-D)
expect:
  Ry(E): (10 * 4 + 40 * 6) / 8
  Rx(E): -(35 * 4 - 40 * 2) / 4
  Fx(C-D): 15
  Fy(C-D): 40 - 35
