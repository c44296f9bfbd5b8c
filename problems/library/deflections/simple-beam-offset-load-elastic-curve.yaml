format: 1
title: Off-centre force on a simple beam, by double integration
topic: deflections
difficulty: medium
method: double-integration
text: |
  Find the vertical reaction at A, and write the bending moment on each side of B. Integrate twice, with the
  same slope and deflection at B from both sides, to find the rotations of A and B and the deflection of B.
parameters:
  P: {symbol: true, example: 7}
  a: {symbol: true, example: 4.3}
  b: {symbol: true, example: 1.9}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2]}
  L: n * a + b
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * a, C: L}
  supports: {A: pin, C: roller}
  loads:
    - {at: B, force: k * P}
ask:
  - Ry(A)
  - {find: M(A-C), as: expression}
  - rz(A)
  - rz(B)
  - uy(B)
expect:
  Ry(A): P*b/L
  M(A-C, a/2): P*a*b/(2*L)
  M(A-C, a + b/2): P*b/L*(a + b/2) - P*b/2
  rz(A): P*b*(b^2 - L^2)/(6*L)
  uy(A-C, a/2): P*b/(6*L)*((a/2)^3 - (L^2 - b^2)*a/2)
  uy(B): P*b/(6*L)*(a^3 - (L^2 - b^2)*a)
  uy(A-C, a + b/2): P*b/(6*L)*((a + b/2)^3 - L/b*(b/2)^3 - (L^2 - b^2)*(a + b/2))
