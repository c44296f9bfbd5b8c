format: 1
title: Cantilever with a uniform load and an oblique tip force
topic: beam-diagrams
difficulty: easy
text: Draw the axial force, shear and moment diagrams, working from the free end.
parameters:
  L: {from: 2, to: 4, step: 0.5, example: 2.3}
  q: {from: 2, to: 8, step: 1, example: 2.1}
  P: {from: 4, to: 20, step: 1, example: 5.2}
  angle: {choices: [225, 240, 250, 290, 300, 315], example: 260}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L}
  supports: {A: fixed}
  loads:
    - {along: A-B, distributed: q}
    - {at: B, force: P, direction: angle}
ask:
  - {find: N(A-B), as: diagram, points: 2}
  - {find: V(A-B), as: diagram, points: 3}
  - {find: M(A-B), as: diagram, points: 3}
expect:
  N(A-B, A): -0.9030
  V(A-B, A): 9.951
  V(A-B, B): 5.121
  M(A-B, A): -17.33
  M(A-B, 1.15): -17.33 / 2 + 1.389
  M(A-B, B): 0
