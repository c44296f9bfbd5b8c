format: 1
title: Determinacy of a hinged girder on a column
topic: determinacy
difficulty: medium
text: |
  Joints are rigid except where a hinge is drawn. Find the degree of indeterminacy, check that every piece is
  held, and classify the frame.
parameters:
  h: {from: 3, to: 5, example: 4}
  a: {from: 3, to: 6, example: 4}
  b: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  c: {from: 3, to: 5, example: 3}
  corner: {choices: [D, none]}
  at_A: {choices: [fixed, pin, roller]}
  at_C: {choices: [roller, roller, pin]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [0, h], B: [a, h], E: [a + b, h], C: [a + b + c, h]}
  members: [A-D-B-E-C]
  hinges: [corner, E]
  supports: {A: at_A, B: roller, C: at_C}
ask: [degree, classification]
expect:
  degree: 0
  classification: determinate
