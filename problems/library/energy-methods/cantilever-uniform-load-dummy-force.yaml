format: 1
title: Tip deflection of a cantilever, with a dummy force
topic: energy-methods
difficulty: easy
method: castigliano
text: |
  Find the bending moments at the midpoint C and at A. Then add a dummy force at B, and use Castigliano's
  theorem to find the deflection of B. Count the strain energy of bending only.
parameters:
  L: {from: 2.5, to: 4.5, step: 0.5, example: 3}
  q: {from: 10, to: 24, step: 2, example: 20}
  tip_share: {choices: [1, 0]}
  EI: {from: 30000, to: 60000, step: 10000, example: 400000}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: L / 2, B: L}
  supports: {A: fixed}
  EI: EI
  loads:
    - {along: A-B, distributed: [q, tip_share * q]}
ask:
  - M(A-B, C)
  - M(A-B, A)
  - {find: uy(B), unit: mm}
expect:
  M(A-B, A): -90
  M(A-B, 2): -10
  uy(B): -0.000506
