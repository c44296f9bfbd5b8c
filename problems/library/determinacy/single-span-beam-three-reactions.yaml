format: 1
title: Determinacy of a one-piece beam
topic: determinacy
difficulty: easy
text: |
  Count the beam's reaction components and take away its equations of equilibrium; the result may be negative.
  Then classify the beam for loads in any direction.
parameters:
  L: {from: 3, to: 12, step: 0.5, example: 6}
  at_A: {choices: [roller, pin, fixed], example: pin}
  at_B: {choices: [none, roller, pin], example: roller}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: L}
  supports: {A: at_A, B: at_B}
ask: [degree, classification]
expect:
  degree: 0
  classification: determinate
