format: 1
title: Tip deflection of a steel cantilever
topic: deflections
difficulty: easy
method: double-integration
text: |
  The steel cantilever has E = {{ E }} and I = {{ I }}. Find the bending moment at A. Then find the rotation
  and the deflection of the tip B by double integration.
parameters:
  L: {from: 2, to: 4, step: 0.5, example: 3}
  P: {from: 20, to: 60, step: 5, example: 50}
  E: {value: 200, unit: GPa}
  I: {from: 25000, to: 45000, step: 5000, unit: cm^4, example: 30000}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L}
  supports: {A: fixed}
  EI: E * I
  loads:
    - {at: B, force: P}
ask:
  - M(A-B, A)
  - rz(B)
  - {find: uy(B), unit: mm}
expect:
  rz(B): -0.00375
  uy(B): -0.0075
