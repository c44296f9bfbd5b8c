format: 1
title: Two-hinged semicircular arch with a single force
topic: arches
difficulty: hard
method: force-method
text: |
  The semicircular arch has a radius of {{ R }} m and constant EI. The radius to D makes {{ angle }}° with the
  horizontal. Take the thrust as the redundant, and count bending alone. Find the reactions and the bending moments
  at D and at the crown C.
parameters:
  R: {from: 4, to: 12, step: 1, example: 6}
  angle: {choices: [30, 45, 60], example: 60, unit: deg}
  P: {from: 30, to: 120, step: 10, example: 80}
  flip: {choices: [no, yes]}
  c: cos(angle * deg)
  s: sin(angle * deg)
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [R * (1 - c), R * s], C: [R, R], B: [2 * R, 0]}
  arcs: {A-D-C-B: circle}
  supports: {A: pin, B: pin}
  loads:
    - {at: D, force: P}
ask:
  - Ry(A)
  - Ry(B)
  - Rx(A)
  - M(A-B, D)
  - M(A-B, C)
expect:
  Ry(A): P * (1 + c) / 2
  Ry(B): P * (1 - c) / 2
  Rx(A): P * s^2 / pi
  M(A-B, D): P * R * (s^2 / 2 - s^3 / pi)
  M(A-B, C): P * R * ((1 - c) / 2 - s^2 / pi)
