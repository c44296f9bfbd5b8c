format: 1
title: Cantilever propped by a spring
topic: force-method
difficulty: medium
method: force-method
text: |
  The spring at B has a stiffness of {{ k }} kN/m, and carries nothing until the beam is loaded. Take its force
  as the redundant, and find it by the force method. Then find the deflection of B, and the vertical and moment
  reactions at A.
parameters:
  L: {from: 4, to: 6, step: 0.5, example: 5}
  q: {from: 8, to: 20, step: 2, example: 12}
  k: {choices: [1000, 1500, 2000, 3000, 4000], example: 2000}
  EI: {from: 20000, to: 50000, step: 10000, example: 30000}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L}
  supports: {A: fixed, B: {type: spring, ky: k}}
  EI: EI
  loads:
    - {along: A-B, distributed: q}
ask:
  - {find: Ry(B), label: Force of the spring on the beam, points: 2}
  - {find: uy(B), unit: mm}
  - Ry(A)
  - Rm(A)
expect:
  Ry(B): q * L^4 / (8 * EI) / (L^3 / (3 * EI) + 1 / k)
  uy(B): -q * L^4 / (8 * EI) / (k * L^3 / (3 * EI) + 1)
  Ry(A): q * L - q * L^4 / (8 * EI) / (L^3 / (3 * EI) + 1 / k)
  Rm(A): q * L^2 / 2 - q * L^5 / (8 * EI) / (L^3 / (3 * EI) + 1 / k)
