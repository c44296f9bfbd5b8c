format: 1
title: Truss with a joint that may be loose
topic: determinacy
difficulty: medium
text: |
  Bars that cross are not joined. Find the degree of indeterminacy by counting. Then check whether the bars at
  B can hold a force in any direction, and classify the truss.
parameters:
  a: {from: 4, to: 6, example: 4}
  h: {from: 3, to: 4.5, step: 0.5, example: 3}
  sag: {choices: [0, 0, 1, 1.5]}
  hanger: {choices: [none, none, none, B-D, B-E]}
  at_C: {choices: [roller, roller, roller, pin]}
  flip: {choices: [no, yes]}
structure:
  type: truss
  mirror: flip
  nodes: {A: [0, 0], B: [a, -sag], C: [2 * a, 0], D: [a / 2, h], E: [3 * a / 2, h]}
  members: [A-B-C, A-D-E-C, A-E, D-C, hanger]
  supports: {A: pin, C: at_C}
ask: [degree, classification]
expect:
  degree: 0
  classification: unstable
