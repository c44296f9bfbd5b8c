format: 1
title: Canopy truss on a wall
topic: trusses
difficulty: easy
method: joints
text: Work from the free end by the method of joints, and find the forces in bars EG, FG, EF, CE, CF and DF.
parameters:
  a: {from: 1.5, to: 3, step: 0.5, example: 2}
  h: {from: 1.5, to: 2.5, step: 0.5, example: 1.5}
  P1: {from: 10, to: 30, step: 5, example: 30}
  P2: {from: 10, to: 30, step: 5, example: 20}
  P3: {from: 5, to: 20, step: 5, example: 10}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [a, 0], D: [a, h], E: [2 * a, 0], F: [2 * a, h], G: [3 * a, h]}
  members: [A-C-E-G, B-D-F-G, A-B, C-D, E-F, A-D, C-F]
  supports: {A: {type: roller, direction: right}, B: pin}
  loads:
    - {at: D, force: P1}
    - {at: F, force: P2}
    - {at: G, force: P3}
ask:
  - N(E-G)
  - N(F-G)
  - N(E-F)
  - N(C-E)
  - N(C-F)
  - N(D-F)
expect:
  classification: determinate
  N(E-G): -P3 * sqrt(a^2 + h^2) / h
  N(F-G): P3 * a / h
  N(E-F): P3
  N(C-E): -P3 * a / h
  N(C-F): -(P2 + P3) * sqrt(a^2 + h^2) / h
  N(D-F): (P2 + 2 * P3) * a / h
