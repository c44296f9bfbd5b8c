format: 1
title: Two-bar bracket, by Castigliano's theorem
topic: energy-methods
difficulty: medium
method: castigliano
text: |
  Both bars have E = {{ E }}. The area of AB is {{ A1 }} and that of BC is {{ A2 }}. Find the bar forces, and
  use Castigliano's theorem to find the vertical and horizontal displacements of B.
units: {force: kN, length: mm}
parameters:
  b: {from: 2000, to: 4000, step: 500, example: 12000}
  h: {from: 1500, to: 3000, step: 500, example: 5000}
  P: {from: 20, to: 50, step: 5, example: 100}
  H: {from: 10, to: 30, step: 5, example: 20}
  E: {value: 200, unit: GPa}
  A1: {from: 1000, to: 1600, step: 200, unit: mm^2, example: 800}
  A2: {from: 600, to: 900, step: 100, unit: mm^2, example: 500}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], C: [0, h], B: [b, h]}
  members: [A-B-C]
  supports: {A: pin, C: pin}
  EA: {A-B: E * A1, B-C: E * A2}
  loads:
    - {at: B, force: P}
    - {at: B, force: H, direction: right}
ask:
  - N(A-B)
  - N(B-C)
  - uy(B)
  - ux(B)
expect:
  N(A-B): -260
  N(B-C): 260
  uy(B): -129.81
