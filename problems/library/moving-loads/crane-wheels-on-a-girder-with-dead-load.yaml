format: 1
title: Crane wheels on a girder that carries its own weight
topic: moving-loads
difficulty: easy
text: |
  Two equal crane wheels roll along the girder, which also carries the permanent uniform load shown. Use influence
  lines to find the largest reaction at A, and the largest shear force and bending moment at C, under both loads
  together.
parameters:
  a: {from: 2, to: 4, step: 0.5, example: 3}
  b: {from: 5, to: 9, step: 1, example: 7}
  g: {from: 1.5, to: 3, step: 0.5, example: 2}
  P: {from: 40, to: 120, step: 10, example: 60}
  q: {from: 2, to: 5, step: 1, example: 3}
  L: a + b
structure:
  type: beam
  nodes: {A: 0, C: a, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: q}
trains:
  crane: {loads: [P, P], gaps: [g]}
ask:
  - max(moving(Ry(A), A-B, crane))
  - max(moving(V(A-B, C), A-B, crane))
  - max(moving(M(A-B, C), A-B, crane))
expect:
  max(moving(Ry(A), A-B, crane)): P * (2 - g / L) + q * L / 2
  max(moving(V(A-B, C), A-B, crane)): P * (2 * b - g) / L + q * (L / 2 - a)
  max(moving(M(A-B, C), A-B, crane)): P * a * (2 * b - g) / L + q * a * b / 2
