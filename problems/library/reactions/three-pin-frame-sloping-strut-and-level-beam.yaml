format: 1
title: Two pinned members, one sloping and one level
topic: reactions
difficulty: medium
text: |
  Draw the free bodies of the level member BC and of the whole frame, and write the equations of equilibrium
  of the whole. Find the components of the reactions at C and A, starting with the moments about the hinge B
  for BC.
parameters:
  a: {choices: [1.2, 1.6, 2, 2.4], example: 1.6}
  b: {choices: [0.8, 1.2, 1.6], example: 0.4}
  c: {from: 2, to: 4, step: 0.5, example: 2}
  P: {from: 6, to: 20, step: 1, example: 8}
  q: {from: 2, to: 8, step: 1, example: 3}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [a, 0.75 * a], B: [a + b, 0.75 * (a + b)], C: [a + b + c, 0.75 * (a + b)]}
  members: [A-B-C]
  hinges: [B]
  supports: {A: pin, C: pin}
  loads:
    - {at: D, force: P, direction: [3, -4]}
    - {along: B-C, distributed: q}
ask:
  - {find: "free_body(C, B)", points: 2}
  - {find: free_body, equations: yes, points: 4}
  - Ry(C)
  - Rx(C)
  - Rx(A)
  - Ry(A)
expect:
  Rx(A): 9.87
  Ry(A): 9.4
  Rx(C): -14.67
  Ry(C): 3
