format: 1
title: Tip rotation of a cantilever, with a dummy couple
topic: energy-methods
difficulty: easy
method: castigliano
text: |
  Find the bending moments at the midpoint C and at A. Then add a dummy couple at B, and use Castigliano's
  theorem to find the rotation of B. Count the strain energy of bending only.
parameters:
  L: {from: 2, to: 4, step: 0.5, example: 3}
  q: {from: 8, to: 24, step: 2, example: 20}
  P: {from: 0, to: 20, step: 5, example: 0}
  EI: {from: 50000, to: 80000, step: 10000, example: 400000}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: L / 2, B: L}
  supports: {A: fixed}
  EI: EI
  loads:
    - {along: A-B, distributed: q}
    - {at: B, force: P}
ask:
  - M(A-B, C)
  - M(A-B, A)
  - rz(B)
expect:
  M(A-B, A): -90
  M(A-B, 1): -40
  rz(B): -0.000225
