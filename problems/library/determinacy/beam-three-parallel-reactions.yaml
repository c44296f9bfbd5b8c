format: 1
title: Beam on level and sloping rollers
topic: determinacy
difficulty: medium
text: |
  Compare the number of reaction components with the number of equations. Before you classify the beam for
  loads in any direction, draw the line of action of each reaction.
parameters:
  a: {from: 3, to: 8, step: 0.5, example: 4}
  extra: {choices: [0, 0, 2], example: 0}
  angle_A: {choices: [45, 90], example: 90}
  angle_C: {choices: [90, 135], example: 90}
  at_B: {choices: [none, roller, roller, pin, pin], example: roller}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: 2 * a + extra}
  supports:
    A: {type: roller, direction: angle_A}
    B: at_B
    C: {type: roller, direction: angle_C}
ask: [degree, classification]
expect:
  degree: 0
  classification: unstable
