format: 1
title: Movement of the hinge in a compound beam
topic: deflections
difficulty: hard
method: moment-area
text: |
  Draw the moment diagram, starting with the span CD. Use the moment-area theorems to find the rotation of B
  and the deflection of the hinge C. Then sketch the deflected shape.
parameters:
  a: {from: 4, to: 7, step: 1, example: 10}
  c: {from: 2, to: 4, step: 0.5, example: 10}
  d: {from: 2, to: 4, step: 0.5, example: 5}
  P: {from: 40, to: 80, step: 10, example: 40}
  Q: {from: 10, to: 30, step: 5, example: 10}
  EI: {from: 80000, to: 140000, step: 20000, example: 100000}
  flip: {choices: [no, yes]}
require:
  - abs(uy(C)) > 0.001
  - abs(rz(B)) > 0.0003
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, _p: a, B: 2 * a, C: 2 * a + c, _q: 2 * a + c + d, D: 2 * a + c + 2 * d}
  hinges: [C]
  supports: {A: pin, B: roller, D: roller}
  EI: EI
  loads:
    - {at: _p, force: P}
    - {at: _q, force: Q}
ask:
  - {find: M(A-D), as: diagram, points: 3}
  - rz(B)
  - {find: uy(C), unit: mm}
  - {find: shape, points: 2}
expect:
  M(A-C, 10): 175
  M(A-C, B): -50
  zeros(M(A-B)): [17.78]
  rz(B): 0.0066686
  uy(C): 0.05
