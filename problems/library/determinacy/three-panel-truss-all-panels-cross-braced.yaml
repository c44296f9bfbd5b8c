format: 1
title: Bracing of a three-panel truss
topic: determinacy
difficulty: medium
text: |
  Bars that cross are not joined. Find the degree of indeterminacy by counting. Then check each panel, and
  classify the truss.
parameters:
  a: {from: 3, to: 5, step: 0.5, example: 4}
  h: {from: 2.5, to: 4, step: 0.5, example: 3}
  first: {choices: [E-B, none, none]}
  second: {choices: [F-C, none]}
  third: {choices: [B-G, none]}
  fourth: {choices: [C-H, none, none]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [a, 0], C: [2 * a, 0], D: [3 * a, 0], E: [0, h], F: [a, h], G: [2 * a, h], H: [3 * a, h]}
  members: [A-B-C-D, E-F-G-H, A-E, B-F, C-G, D-H, A-F, G-D, first, second, third, fourth]
  supports: {A: pin, D: roller}
ask: [degree, classification]
expect:
  degree: 3
  classification: indeterminate
