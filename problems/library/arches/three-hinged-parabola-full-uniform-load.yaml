format: 1
title: Three-hinged parabolic arch under a full uniform load
topic: arches
difficulty: easy
text: |
  The arch is a parabola with its crown at the hinge C, and the load is per metre of span. Find the reactions at A.
  Show that the arch carries this load without bending, and find its axial force at the crown and at A.
parameters:
  L: {from: 20, to: 40, step: 2, example: 24}
  f: {from: 5, to: 10, step: 1, example: 6}
  q: {from: 8, to: 30, step: 2, example: 10}
structure:
  type: frame
  nodes: {A: [0, 0], C: [L / 2, f], B: [L, 0]}
  arcs: {A-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: A-B, distributed: q, projected: true}
ask:
  - Ry(A)
  - Rx(A)
  - N(A-B, C)
  - N(A-B, A)
expect:
  Ry(A): q * L / 2
  Rx(A): q * L^2 / (8 * f)
  N(A-B, C): -q * L^2 / (8 * f)
  N(A-B, A): -q * L / 2 * sqrt(1 + (L / (4 * f))^2)
  absmax(M(A-B)): 0
