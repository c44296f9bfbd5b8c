format: 1
title: Overhang with a tip force, by double integration
topic: deflections
difficulty: medium
method: double-integration
text: |
  Find the vertical reaction at A, and sketch the deflected shape. Integrate the bending moment twice in AB
  and in BC, matching the slopes at B, to find the rotations at the supports and the deflection of the tip
  C.
parameters:
  P: {symbol: true, example: 7}
  a: {symbol: true, example: 2.3}
  k: {choices: [1, 2, 3]}
  n: {from: 2, to: 5, example: 2}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: n * a, C: (n + 1) * a}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: k * P}
ask:
  - Ry(A)
  - {find: shape, points: 2}
  - rz(A)
  - rz(B)
  - uy(C)
expect:
  Ry(A): -P/2
  Ry(B): 3*P/2
  M(A-C, a): -P*a/2
  M(A-C, B): -P*a
  M(A-C, 5*a/2): -P*a/2
  rz(A): P*a^2/3
  uy(A-C, a): P*a^3/4
  uy(C): -P*a^3
