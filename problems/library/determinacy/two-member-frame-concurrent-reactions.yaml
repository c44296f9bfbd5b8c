format: 1
title: Bent frame held by a sideways roller
topic: determinacy
difficulty: medium
text: |
  The joint B is rigid. Compare the number of reaction components with the number of equations. Before you
  classify the frame, draw the line of action of the reaction at C.
parameters:
  a: {from: 2, to: 5, example: 3}
  b: {from: 3, to: 6, example: 4}
  h: {from: 4, to: 6, example: 4}
  step: {choices: [0, 0, 1.5, 2]}
  at_A: {choices: [pin, pin, pin, fixed, fixed, roller]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], B: [a, h], C: [a + b, step]}
  members: [A-B-C]
  supports:
    A: at_A
    C: {type: roller, direction: left}
ask: [degree, classification]
expect:
  degree: 0
  classification: unstable
