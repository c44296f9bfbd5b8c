format: 1
title: Cantilever with a tip force, by Castigliano's theorem
topic: energy-methods
difficulty: easy
method: castigliano
text: |
  Find the bending moments at C and A. Write the strain energy of bending in AC and in CB, and use
  Castigliano's theorem to find the deflection of the tip B.
parameters:
  P: {symbol: true, example: 11}
  L: {symbol: true, example: 2.9}
  k: {choices: [1, 2, 3]}
  n: {choices: [1, 2]}
  m: {choices: [1, 2, 3]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: n * L / 2, B: n * L}
  supports: {A: fixed}
  EI: {default: 1, A-C: m}
  loads:
    - {at: B, force: k * P}
ask:
  - M(A-B, C)
  - M(A-B, A)
  - uy(B)
expect:
  M(A-B, A): -P*L
  M(A-B, L/2): -P*L/2
  uy(B): -P*L^3/3
