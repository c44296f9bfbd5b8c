format: 1
title: Determinacy of a continuous beam
topic: determinacy
difficulty: easy
text: |
  The beam is one piece from A to C. By how many do its reaction components exceed the equations of
  equilibrium? Classify the beam for loads in any direction.
parameters:
  a: {from: 3, to: 8, example: 4}
  b: {from: 3, to: 8, example: 4}
  at_A: {choices: [none, none, roller, fixed], example: fixed}
  at_C: {choices: [roller, pin, pin], example: roller}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b}
  supports: {A: at_A, B: roller, C: at_C}
ask: [degree, classification]
expect:
  degree: 2
  classification: indeterminate
