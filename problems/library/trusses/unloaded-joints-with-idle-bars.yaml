format: 1
title: Small truss with unloaded joints
topic: trusses
difficulty: easy
method: joints
text: |
  Find the forces in bars BD, DE, CE, AD and AB. Look at the unloaded joints first, since some bars carry
  no force.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 4}
  b: {from: 3, to: 5, step: 0.5, example: 4}
  h: {from: 2, to: 4, step: 0.5, example: 3}
  P: {from: 10, to: 60, step: 5, example: 10}
  loaded: {choices: [D, B], example: D}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [a, h], E: [a + b, h]}
  members: [A-B-C, A-D-C, B-D, D-E-C]
  supports: {A: pin, C: roller}
  loads:
    - {at: loaded, force: P}
ask:
  - N(B-D)
  - N(D-E)
  - N(C-E)
  - N(A-D)
  - N(A-B)
expect:
  N(B-D): 0
  N(D-E): 0
  N(C-E): 0
