format: 1
title: Tied arch with a crown hinge
topic: arches
difficulty: medium
text: |
  The arch is a parabola with its crown at the hinge C, and the straight tie AB takes its thrust. Find the
  vertical reactions. Cut through the hinge and the tie, and draw the free body of the half that holds A.
  Then find the force in the tie, and the bending moments under the two loads.
parameters:
  L: {from: 16, to: 32, step: 4, example: 24}
  f: {from: 4, to: 8, step: 1, example: 6}
  P1: {from: 70, to: 160, step: 10, example: 120}
  P2: {from: 20, to: 60, step: 10, example: 60}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [L / 4, 3 * f / 4], C: [L / 2, f], E: [3 * L / 4, 3 * f / 4], B: [L, 0]}
  arcs: {A-D-C-E-B: parabola}
  bars: [A-B]
  hinges: [C]
  supports: {A: pin, B: roller}
  loads:
    - {at: D, force: P1}
    - {at: E, force: P2}
require:
  - abs(M(A-C-B, E)) > 5
ask:
  - Ry(A)
  - Ry(B)
  - {find: "free_body(A, C, A-B)", points: 2}
  - {find: N(A-B), label: Force in the tie AB}
  - {find: "M(A-C-B, D)", label: Bending moment in the arch at D}
  - {find: "M(A-C-B, E)", label: Bending moment in the arch at E}
expect:
  Ry(A): (3 * P1 + P2) / 4
  Ry(B): (P1 + 3 * P2) / 4
  N(A-B): (P1 + P2) * L / (8 * f)
  M(A-C-B, D): (3 * P1 - P2) * L / 32
  M(A-C-B, E): (3 * P2 - P1) * L / 32
