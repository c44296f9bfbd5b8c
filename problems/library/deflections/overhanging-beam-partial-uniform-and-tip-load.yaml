format: 1
title: Overhanging beam, by singularity functions
topic: deflections
difficulty: hard
method: singularity
text: |
  Find the vertical reactions. Integrate the bending moment with singularity (Macaulay) functions to find
  the rotation of A, the deflection midway between the supports and the deflection of the tip E. Then sketch
  the deflected shape.
units: {force: N, length: m}
parameters:
  a: {from: 1, to: 2, step: 1, example: 1}
  b: {from: 3, to: 4, step: 1, example: 3}
  c: {from: 1, to: 2, step: 1, example: 2}
  d: {from: 1, to: 2.5, step: 0.5, example: 2}
  q: {from: 300, to: 800, step: 100, example: 400}
  P: {from: 200, to: 800, step: 100, example: 600}
require:
  - Ry(A) > 100
  - abs(uy(E)) > 200
  - uy(A-E, (a + b + c) / 2) < -200
structure:
  type: beam
  nodes: {A: 0, B: a, C: a + b, D: a + b + c, E: a + b + c + d}
  supports: {A: pin, D: roller}
  loads:
    - {along: B-C, distributed: q}
    - {at: E, force: P}
ask:
  - Ry(A)
  - Ry(D)
  - rz(A)
  - {find: "uy(A-E, (a + b + c) / 2)", label: Deflection midway between A and D}
  - uy(E)
  - {find: shape, points: 2}
expect:
  Ry(A): 500
  Ry(D): 1300
  M(A-E, B): 500
  M(A-E, C): 200
  M(A-E, D): -1200
  rz(A): -1308.33
  uy(A-E, 3): -1941.66
  uy(E): -1816.64
