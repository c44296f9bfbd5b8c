format: 1
title: Three wheels placed for the largest moment
topic: moving-loads
difficulty: easy
text: |
  Three wheels have stopped on the span so that its middle lies halfway between the wheel at D and the resultant
  of all three. In this position the moment under that wheel reaches its peak. Locate the resultant, then find the
  reactions and the bending moment at D.
parameters:
  L: {from: 20, to: 32, step: 2, example: 30}
  g1: {from: 3, to: 5, step: 1, example: 5}
  g2: {from: 5, to: 10, step: 1, example: 10}
  k: {from: 4, to: 20, step: 2, example: 8}
  d: L / 2 - (3 * g2 - 2 * g1) / 20
  flip: {choices: [no, yes]}
require:
  - d + g2 <= L - 3
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: d - g1, D: d, E: d + g2, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: 2 * k}
    - {at: D, force: 5 * k}
    - {at: E, force: 3 * k}
ask:
  - {find: load_position(E-A), label: Distance from E to the resultant of the wheels}
  - Ry(A)
  - Ry(B)
  - M(A-B, D)
expect:
  load_y: -80
  load_position(E-A): 8
  Ry(A): 37.33
  Ry(B): 42.67
  M(A-B, D): 442.62
  argmax(M(A-B)): 14
