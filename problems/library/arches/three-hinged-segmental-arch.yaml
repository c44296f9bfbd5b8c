format: 1
title: Three-hinged circular arch with a uniform load and a crown force
topic: arches
difficulty: hard
text: |
  The arch is an arc of a circle with its crown at the hinge C, and the uniform load is per metre of span. Find the
  reactions at A. Then find the bending moment and axial force at the quarter point D, and the shear force at A.
parameters:
  L: {from: 16, to: 28, step: 2, example: 24}
  f: {from: 4, to: 7, step: 1, example: 6}
  q: {from: 6, to: 16, step: 2, example: 10}
  P: {from: 40, to: 100, step: 10, example: 60}
  flip: {choices: [no, yes]}
  # The radius, the height of D, the arch's slope there, and the thrust.
  r: L^2 / (8 * f) + f / 2
  y: sqrt(r^2 - L^2 / 16) - r + f
  t: atan(L / 4 / (y + r - f))
  H: (q * L^2 / 8 + P * L / 4) / f
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [L / 4, y], C: [L / 2, f], B: [L, 0]}
  arcs: {A-D-C-B: circle}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads:
    - {along: A-B, distributed: q, projected: true}
    - {at: C, force: P}
ask:
  - Ry(A)
  - Rx(A)
  - M(A-B, D)
  - N(A-B, D)
  - V(A-B, A)
expect:
  Ry(A): (q * L + P) / 2
  Rx(A): H
  M(A-B, D): 3 * q * L^2 / 32 + P * L / 8 - H * y
  N(A-B, D): -(q * L / 4 + P / 2) * sin(t) - H * cos(t)
  V(A-B, A): (q * L + P) / 2 * (r - f) / r - H * L / (2 * r)
