format: 1
title: Influence lines of a three-hinged arch
topic: influence-lines
difficulty: hard
method: influence
text: |
  A downward unit load crosses the parabolic arch. Find the influence ordinates of the horizontal reaction
  at A and of the bending moment at D, with the load at C and at D.
parameters:
  L: {from: 20, to: 40, step: 2, example: 24}
  f: {from: 5, to: 10, step: 1, example: 6}
  k: {choices: [0.2, 0.25, 0.3], example: 0.25}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], D: [k * L, 4 * f * k * (1 - k)], C: [L / 2, f], B: [L, 0]}
  arcs: {A-D-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
ask:
  - influence(Rx(A), A-B, C)
  - influence(Rx(A), A-B, D)
  - influence(M(A-B, D), A-B, D)
  - influence(M(A-B, D), A-B, C)
expect:
  influence(Rx(A), A-B, C): L / (4 * f)
  influence(Rx(A), A-B, D): k * L / (2 * f)
  influence(M(A-B, D), A-B, D): k * (1 - k) * L * (1 - 2 * k)
  influence(M(A-B, D), A-B, C): k * L / 2 - k * (1 - k) * L
