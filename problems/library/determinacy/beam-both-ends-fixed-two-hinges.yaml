format: 1
title: Determinacy of a single span with hinges
topic: determinacy
difficulty: easy
text: |
  Each hinge adds one condition to the equations of equilibrium. Find the degree of indeterminacy, which may
  be negative, and classify the beam for loads in any direction.
parameters:
  a: {from: 2, to: 4, example: 3}
  b: {from: 3, to: 6, example: 4}
  c: {from: 2, to: 4, example: 3}
  hinge: {choices: [C, none], example: C}
  at_D: {choices: [roller, roller, pin, fixed], example: fixed}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c}
  hinges: [B, hinge]
  supports: {A: fixed, D: at_D}
ask: [degree, classification]
expect:
  degree: 1
  classification: indeterminate
