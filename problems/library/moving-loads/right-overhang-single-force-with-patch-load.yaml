format: 1
title: Moving force and uniform live load on an overhanging beam
topic: moving-loads
difficulty: medium
method: influence
text: |
  The live load is a force of {{ P }} kN that may stand anywhere, together with {{ q }} kN/m on any parts of
  the beam. Draw the influence lines of the shear force and of the bending moment at B, and use them to find
  the extreme values of each.
parameters:
  a: {from: 3, to: 8, step: 1, example: 6}
  b: {from: 3, to: 7, step: 1, example: 4}
  c: {from: 2, to: 4, step: 0.5, example: 4}
  P: {from: 40, to: 150, step: 10, example: 100}
  q: {from: 4, to: 16, step: 2, example: 10}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c}
  supports: {A: pin, C: roller}
trains:
  live: {loads: [P], gaps: [], uniform: q}
ask:
  - {find: "influence(V(A-D, B), A-D)", as: diagram, points: 2}
  - max(moving(V(A-D, B), A-D, live))
  - min(moving(V(A-D, B), A-D, live))
  - {find: "influence(M(A-D, B), A-D)", as: diagram, points: 2}
  - max(moving(M(A-D, B), A-D, live))
  - min(moving(M(A-D, B), A-D, live))
expect:
  max(moving(V(A-D, B), A-D, live)): 48
  min(moving(V(A-D, B), A-D, live)): -86
  max(moving(M(A-D, B), A-D, live)): 360
  min(moving(M(A-D, B), A-D, live)): -288
