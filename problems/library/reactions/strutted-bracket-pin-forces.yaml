format: 1
title: Pin forces of a beam on a strut
topic: reactions
difficulty: medium
text: |
  The beam BD is pinned to the post at B and rests on the strut EC. Draw the free body of the beam and write
  its equations of equilibrium. Solve them for the force in the strut and the force that the pin B applies
  to the beam. Then find the moment at the base A.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 2}
  b: {from: 1, to: 2, step: 0.5, example: 1}
  d: {from: 1, to: 2, step: 0.5, example: 1.5}
  e: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  P: {from: 4, to: 20, step: 2, example: 12}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], E: [0, e], B: [0, e + d], C: [a, e + d], D: [a + b, e + d]}
  members: [A-E-B-C-D]
  bars: [E-C]
  hinges: [B]
  supports: {A: fixed}
  loads:
    - {at: D, force: P}
ask:
  - {find: "free_body(D, B, E-C)", equations: yes, points: 4}
  - N(E-C)
  - Fx(B-C)
  - Fy(B-C)
  - Rm(A)
expect:
  N(E-C): -12 * 3 / 2 * 2.5 / 1.5
  Fx(B-C): -30 * 2 / 2.5
  Fy(B-C): 12 - 18
  Rm(A): 12 * 3
