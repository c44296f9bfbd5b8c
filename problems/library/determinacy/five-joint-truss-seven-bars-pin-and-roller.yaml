format: 1
title: Supports of a triangulated truss
topic: determinacy
difficulty: easy
text: |
  Find the degree of indeterminacy from the numbers of bars, reaction components and joints. Look at the
  directions of the reactions, and classify the truss for loads in any direction.
parameters:
  a: {from: 3, to: 7, step: 0.5, example: 4}
  h: {from: 2, to: 4.5, step: 0.5, example: 3}
  at_A: {choices: [pin, roller]}
  at_B: {choices: [none, none, roller]}
  at_C: {choices: [roller, roller, pin]}
structure:
  type: truss
  nodes: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [a / 2, h], E: [3 * a / 2, h]}
  members: [A-B-C, A-D-B-E-C, D-E]
  supports: {A: at_A, B: at_B, C: at_C}
ask: [degree, classification]
expect:
  degree: 0
  classification: determinate
