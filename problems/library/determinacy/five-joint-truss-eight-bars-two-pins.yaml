format: 1
title: Determinacy of a house-shaped truss
topic: determinacy
difficulty: easy
text: |
  Count the bars, the reaction components and the joints; bars that cross are not joined. Find the degree of
  indeterminacy, check that no part can move, and classify the truss.
parameters:
  L: {from: 4, to: 6, example: 4}
  h: {from: 3, to: 4, step: 0.5, example: 3}
  rise: {from: 1.5, to: 2.5, step: 0.5, example: 2}
  rising: {choices: [A-C, none]}
  falling: {choices: [B-D, none]}
  at_D: {choices: [pin, roller, roller]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], E: [L / 2, h + rise], C: [L, h], D: [L, 0]}
  members: [A-B-C-D-A, B-E-C, rising, falling]
  supports: {A: pin, D: at_D}
ask: [degree, classification]
expect:
  degree: 2
  classification: indeterminate
