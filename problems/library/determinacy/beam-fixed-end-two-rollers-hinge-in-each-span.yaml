format: 1
title: Determinacy of a two-span hinged beam
topic: determinacy
difficulty: medium
text: |
  Find the degree of indeterminacy from the reaction components and the hinges. Check that every piece of the
  beam is held, and classify the beam for loads in any direction.
parameters:
  a: {from: 2, to: 4, example: 3}
  b: {from: 2, to: 4, example: 3}
  c: {from: 2, to: 4, example: 3}
  d: {from: 3, to: 5, example: 3}
  hinge: {choices: [D, none], example: D}
  at_A: {choices: [roller, pin, fixed, fixed], example: fixed}
  at_E: {choices: [roller, pin], example: roller}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c, E: a + b + c + d}
  hinges: [B, hinge]
  supports: {A: at_A, C: roller, E: at_E}
ask: [degree, classification]
expect:
  degree: 0
  classification: determinate
