format: 1
title: Determinacy of a beam with one hinge
topic: determinacy
difficulty: easy
text: |
  Count the reaction components, and take away the equations of equilibrium and the condition at the hinge B.
  Classify the beam for loads in any direction.
parameters:
  a: {from: 2, to: 6, example: 4}
  b: {from: 2, to: 6, example: 5}
  at_A: {choices: [pin, fixed, fixed], example: fixed}
  at_C: {choices: [roller, roller, pin, fixed], example: fixed}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  hinges: [B]
  supports: {A: at_A, C: at_C}
ask: [degree, classification]
expect:
  degree: 2
  classification: indeterminate
