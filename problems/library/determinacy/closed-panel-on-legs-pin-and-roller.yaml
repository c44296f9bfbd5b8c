format: 1
title: Determinacy of a frame with a crossbeam
topic: determinacy
difficulty: medium
text: |
  Joints are rigid except where a hinge is drawn; a hinge pins every member that meets there. Find the degree
  of indeterminacy, counting the internal forces of the closed panel as well as the reactions.
parameters:
  L: {from: 4, to: 7, example: 5}
  h1: {from: 2.5, to: 4, step: 0.5, example: 3}
  h2: {from: 2.5, to: 4, step: 0.5, example: 3}
  first: {choices: [none, C]}
  second: {choices: [none, D, E]}
  at_A: {choices: [pin, fixed]}
  at_F: {choices: [roller, pin, fixed]}
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, h1], C: [0, h1 + h2], D: [L, h1 + h2], E: [L, h1], F: [L, 0]}
  members: [A-B-C-D-E-F, B-E]
  hinges: [first, second]
  supports: {A: at_A, F: at_F}
require:
  - classification != unstable
ask: [degree]
expect:
  degree: 3
  classification: indeterminate
