format: 1
title: Curved cantilever in a quarter circle
topic: arches
difficulty: medium
text: |
  The bar is a quarter of a circle of radius {{ R }} m, with E = {{ E }} GPa and I = {{ I }} cm⁴. Find the moment
  reaction at A. Then use virtual work, counting bending alone, to find how the tip B moves and turns.
parameters:
  R: {from: 1.5, to: 3, step: 0.25, example: 2}
  P: {from: 4, to: 12, step: 1, example: 8}
  E: {value: 200, unit: GPa}
  I: {choices: [3000, 4000, 5000, 6000, 8000], example: 4000, unit: cm^4}
  way: {choices: [down, right]}
  flip: {choices: [no, yes]}
require:
  - abs(uy(B)) < R / 100
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], _M: [R * (1 - cos(45 * deg)), R * sin(45 * deg)], B: [R, R]}
  arcs: {A-_M-B: circle}
  supports: {A: fixed}
  EI: E * I
  loads:
    - {at: B, force: P, direction: way}
ask:
  - Rm(A)
  - {find: uy(B), unit: mm}
  - {find: ux(B), unit: mm}
  - rz(B)
expect:
  Rm(A): P * R
  uy(B): -pi * P * R^3 / (4 * E * I)
  ux(B): P * R^3 / (2 * E * I)
  rz(B): -P * R^2 / (E * I)
