format: 1
title: Post and arm, by Castigliano's theorem
topic: energy-methods
difficulty: medium
method: castigliano
text: |
  Draw the moment diagrams of the arm and the post. Use Castigliano's theorem to find the vertical and
  horizontal displacements of C, with a dummy force for the second, counting the strain energy of bending
  only. Then sketch the deflected shape.
parameters:
  h: {from: 3, to: 5, step: 0.5, example: 5}
  a: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  P: {from: 2, to: 8, step: 1, example: 1}
  EI: {from: 8000, to: 16000, step: 2000, example: 1700}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [a, h]}
  members: [A-B-C]
  supports: {A: fixed}
  EI: EI
  loads:
    - {at: C, force: P}
ask:
  - {find: M(B-C), as: diagram, points: 2}
  - {find: M(A-B), as: diagram, points: 2}
  - {find: uy(C), unit: mm}
  - {find: ux(C), unit: mm}
  - {find: shape, points: 2}
expect:
  M(A-B, 2.5): -2
  M(B-C, B): -2
  M(B-C, 1): -1
  uy(C): -0.01333  # corrected: printed as 0.013, 22.667/1700 rounded to two figures
