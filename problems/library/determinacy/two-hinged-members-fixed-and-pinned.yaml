format: 1
title: Determinacy of a column and a beam pinned together
topic: determinacy
difficulty: easy
text: |
  The two members meet in a hinge at B. Count the unknown forces and the equations, and classify the frame for
  loads in any direction.
parameters:
  L: {from: 3, to: 7, step: 0.5, example: 5}
  h: {from: 3, to: 5, step: 0.5, example: 4}
  at_A: {choices: [fixed, pin]}
  at_C: {choices: [pin, roller, roller, fixed]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [L, h]}
  members: [A-B-C]
  hinges: [B]
  supports: {A: at_A, C: at_C}
ask: [degree, classification]
expect:
  degree: 1
  classification: indeterminate
