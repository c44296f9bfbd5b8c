format: 1
title: Two-axle truck on a beam with a suspended span
topic: moving-loads
difficulty: hard
method: influence
text: |
  The truck may face either way, and may stand partly off the beam. Draw the influence lines of the reaction
  at D and of the shear force and bending moment at E. Use each to find the extreme values listed after it.
parameters:
  a: {from: 4, to: 7, step: 1, example: 4}
  c: {from: 2, to: 4, step: 1, example: 4}
  d: {from: 6, to: 10, step: 1, example: 8}
  e: {from: 4, to: 6, step: 1, example: 4}
  P1: {from: 30, to: 60, step: 10, example: 36}
  P2: {from: 100, to: 160, step: 10, example: 144}
  g: {from: 3, to: 5, step: 0.5, example: 4.267}
structure:
  type: beam
  nodes: {A: 0, C: a, D: a + c, E: a + c + d, F: a + c + d + e}
  hinges: [C]
  supports: {A: pin, D: roller, F: roller}
trains:
  truck: {loads: [P1, P2], gaps: [g], reversible: true}
ask:
  - {find: "influence(Ry(D), A-F)", as: diagram, points: 2}
  - max(moving(Ry(D), A-F, truck))
  - {find: "influence(V(A-F, E), A-F)", as: diagram, points: 2}
  - min(moving(V(A-F, E), A-F, truck))
  - {find: "influence(M(A-F, E), A-F)", as: diagram, points: 2}
  - max(moving(M(A-F, E), A-F, truck))
  - min(moving(M(A-F, E), A-F, truck))
expect:
  max(moving(Ry(D), A-F, truck)): 226.63
  min(moving(V(A-F, E), A-F, truck)): -107.73
  max(moving(M(A-F, E), A-F, truck)): 429.33
