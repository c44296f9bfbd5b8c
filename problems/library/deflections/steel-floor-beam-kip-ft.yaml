format: 1
title: Steel floor beam by superposition, in kip and ft
topic: deflections
difficulty: easy
method: moment-area
text: |
  The steel beam has E = {{ E }} and I = {{ I }}. Find the bending moment at the midpoint C. Then add the
  standard results for the two loads to find the rotation of A and the deflection of C, in inches.
units: {force: kip, length: ft}
parameters:
  L: {from: 18, to: 28, step: 2, example: 24}
  w: {from: 0.6, to: 1.6, step: 0.2, example: 1.2}
  P: {from: 6, to: 16, step: 2, example: 10}
  E: {value: 29000, unit: ksi}
  I: {from: 700, to: 1200, step: 100, unit: in^4, example: 800}
structure:
  type: beam
  nodes: {A: 0, C: L / 2, B: L}
  supports: {A: pin, B: roller}
  EI: E * I
  loads:
    - {along: A-B, distributed: w}
    - {at: C, force: P}
ask:
  - M(A-B, C)
  - rz(A)
  - {find: uy(C), unit: in}
expect:
  M(A-B, C): w * L^2 / 8 + P * L / 4
  # Worked in kip and inches, so as to hold the conversions too.
  rz(A): -(0.1 * 288^3 / 24 + 10 * 288^2 / 16) / (29000 * 800)
  uy(C): -(5 * 0.1 * 288^4 / 384 + 10 * 288^3 / 48) / (29000 * 800) / 12
