format: 1
title: Redundants of a gabled tower frame
topic: determinacy
difficulty: medium
text: |
  Joints are rigid except where a hinge is drawn. Find the degree of indeterminacy, for instance by cutting
  members until only cantilevers are left.
parameters:
  L: {from: 5, to: 8, example: 6}
  h: {from: 2.5, to: 3.5, step: 0.5, example: 3}
  rise: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  floor: {choices: [C-G, none]}
  tie: {choices: [none, D-F]}
  ridge: {choices: [none, E]}
  at_A: {choices: [fixed, pin]}
  at_J: {choices: [fixed, pin, roller]}
structure:
  type: frame
  nodes:
    A: [0, 0]
    B: [0, h]
    C: [0, 2 * h]
    D: [0, 3 * h]
    E: [L / 2, 3 * h + rise]
    F: [L, 3 * h]
    G: [L, 2 * h]
    H: [L, h]
    J: [L, 0]
  members: [A-B-C-D-E-F-G-H-J, B-H, floor, tie]
  hinges: [ridge]
  supports: {A: at_A, J: at_J}
ask: [degree]
expect:
  degree: 9
  classification: indeterminate
