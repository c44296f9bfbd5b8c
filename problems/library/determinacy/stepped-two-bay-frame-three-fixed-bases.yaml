format: 1
title: Redundants of a stepped two-bay frame
topic: determinacy
difficulty: medium
text: |
  Joints are rigid except where a hinge is drawn; a hinge pins every member that meets there. Find the degree
  of indeterminacy.
parameters:
  a: {from: 4, to: 7, example: 5}
  b: {from: 4, to: 7, example: 5}
  h: {from: 3, to: 4, step: 0.5, example: 3}
  upper: {choices: [none, G, H]}
  lower: {choices: [none, D, E, F]}
  at_A: {choices: [fixed, pin]}
  at_B: {choices: [fixed, pin]}
  at_C: {choices: [fixed, pin]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [a + b, 0], D: [0, h], E: [a, h], F: [a + b, h], G: [0, 2 * h], H: [a, 2 * h]}
  members: [A-D-G-H-E-B, D-E-F-C]
  hinges: [upper, lower]
  supports: {A: at_A, B: at_B, C: at_C}
ask: [degree]
expect:
  degree: 9
  classification: indeterminate
