format: 1
title: Three-hinged arch with supports at different levels
topic: arches
difficulty: hard
text: |
  The arch is a parabola with its crown at the hinge C, which is {{ ha }} m above A and {{ hb }} m above B.
  The load is per metre of span. Draw the free bodies of the whole arch and of the part CB. Take moments
  about B for the first and about C for the second to find the reactions listed. Then find the bending
  moment at D.
parameters:
  u: {from: 3, to: 5, step: 0.5, example: 4}
  s: {choices: [0.4, 0.5, 0.6], example: 0.5}
  n: {choices: [2, 3], example: 3}
  q: {from: 10, to: 30, step: 2, example: 20}
  flip: {choices: [no, yes]}
  a: 4 * u
  b: n * u
  ha: 16 * s
  hb: n^2 * s
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [a / 2, 3 * ha / 4], C: [a, ha], B: [a + b, ha - hb]}
  arcs: {A-D-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: A-C, distributed: q, projected: true}
ask:
  - {find: free_body, points: 2}
  - {find: "free_body(B, C)", points: 2}
  - Rx(A)
  - Ry(A)
  - Ry(B)
  - M(A-B, D)
expect:
  Rx(A): q * a^2 / 2 * b / (ha * b + hb * a)
  Ry(A): q * a - q * a^2 / 2 * hb / (ha * b + hb * a)
  Ry(B): q * a^2 / 2 * hb / (ha * b + hb * a)
  M(A-B, D): q * a^2 / 8 - q * a^2 / 2 * b / (ha * b + hb * a) * ha / 4
