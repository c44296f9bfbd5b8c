format: 1
title: Determinacy of a portal with hinged corners
topic: determinacy
difficulty: easy
text: |
  Joints are rigid except where a hinge is drawn. Find the degree of indeterminacy, which may be negative, and
  classify the portal.
parameters:
  L: {from: 4, to: 8, example: 5}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  corner: {choices: [C, none]}
  at_A: {choices: [fixed, pin]}
  at_D: {choices: [pin, roller, fixed]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h], D: [L, 0]}
  members: [A-B-C-D]
  hinges: [B, corner]
  supports: {A: at_A, D: at_D}
ask: [degree, classification]
expect:
  degree: 0
  classification: determinate
