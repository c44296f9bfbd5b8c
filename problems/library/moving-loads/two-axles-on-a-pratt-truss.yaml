format: 1
title: Two-axle vehicle on a Pratt truss
topic: moving-loads
difficulty: hard
method: influence
text: |
  The vehicle crosses on a deck that rests on the bottom joints. It may face either way. Find the largest
  force in each of the chords BC and FG. Then draw the influence line of the force in the diagonal CF, and
  find its largest tension and compression.
parameters:
  a: {from: 4, to: 6, step: 0.5, example: 4}
  h: {from: 3, to: 6, step: 0.5, example: 3}
  P1: {from: 30, to: 60, step: 10, example: 40}
  P2: {from: 80, to: 160, step: 20, example: 120}
  g: {from: 2, to: 4, step: 0.5, example: 3}
structure:
  type: truss
  nodes:
    A: [0, 0]
    B: [a, 0]
    C: [2 * a, 0]
    D: [3 * a, 0]
    E: [4 * a, 0]
    F: [a, h]
    G: [2 * a, h]
    H: [3 * a, h]
  members: [A-B-C-D-E, A-F-G-H-E, B-F, C-G, D-H, F-C-H]
  supports: {A: pin, E: roller}
trains:
  vehicle: {loads: [P1, P2], gaps: [g], reversible: true}
ask:
  - {find: "max(moving(N(B-C), A-E, vehicle))", label: Force in bar BC at its greatest tension}
  - {find: "min(moving(N(F-G), A-E, vehicle))", label: Force in bar FG at its greatest compression}
  - {find: "influence(N(C-F), A-E)", as: diagram, points: 3}
  - {find: "max(moving(N(C-F), A-E, vehicle))", label: Force in bar CF at its greatest tension}
  - {find: "min(moving(N(C-F), A-E, vehicle))", label: Force in bar CF at its greatest compression}
expect:
  max(moving(N(B-C), A-E, vehicle)): 3 * a / (4 * h) * (P2 + P1 * (1 - g / (3 * a)))
  min(moving(N(F-G), A-E, vehicle)): -a / h * (P2 + P1 * (1 - g / (2 * a)))
  max(moving(N(C-F), A-E, vehicle)): sqrt(a^2 + h^2) / (2 * h) * (P2 + P1 * (1 - g / (2 * a)))
  min(moving(N(C-F), A-E, vehicle)): -sqrt(a^2 + h^2) / (4 * h) * (P2 + P1 * (1 - g / a))
