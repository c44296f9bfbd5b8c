format: 1
title: Determinacy of a truss with a panel and a triangle
topic: determinacy
difficulty: easy
text: |
  Find the degree of indeterminacy from the numbers of bars, reaction components and joints; it may be
  negative. Bars that cross are not joined. Check that no part can move, and classify the truss.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 4}
  b: {from: 3, to: 5, step: 0.5, example: 4}
  h: {from: 2.5, to: 4, step: 0.5, example: 3}
  rising: {choices: [none, A-C]}
  falling: {choices: [none, B-D]}
  at_E: {choices: [roller, roller, pin]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [0, h], C: [a, h], D: [a, 0], E: [a + b, 0]}
  members: [A-B-C-D-A, C-E-D, rising, falling]
  supports: {A: pin, E: at_E}
ask: [degree, classification]
expect:
  degree: -1
  classification: unstable
