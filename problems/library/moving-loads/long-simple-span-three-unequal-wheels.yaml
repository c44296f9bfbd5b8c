format: 1
title: Absolute maximum moment under three wheels
topic: moving-loads
difficulty: medium
text: |
  The three wheels cross the span in the order drawn, without turning round, and may stand partly off it. Find the
  largest reaction at each support. Then use the wheels' resultant to find the absolute maximum bending moment and
  the section where it occurs.
parameters:
  L: {from: 20, to: 36, step: 2, example: 30}
  P1: {from: 12, to: 24, step: 4, example: 16}
  P2: {from: 40, to: 60, step: 5, example: 40}
  P3: {from: 20, to: 32, step: 4, example: 24}
  g1: {from: 3, to: 5, step: 1, example: 5}
  g2: {from: 4, to: 10, step: 1, example: 10}
require:
  - g1 + g2 <= L / 2
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: pin, B: roller}
trains:
  wheels: {loads: [P1, P2, P3], gaps: [g1, g2]}
ask:
  - max(moving(Ry(A), A-B, wheels))
  - max(moving(Ry(B), A-B, wheels))
  - argmax(moving(M(A-B), A-B, wheels))
  - {find: "max(moving(M(A-B), A-B, wheels))", label: Absolute maximum bending moment}
expect:
  max(moving(M(A-B), A-B, wheels)): 442.62
  max(moving(V(A-B, A), A-B, wheels)): 61.33
  absmax(moving(V(A-B), A-B, wheels)): 61.33
  max(moving(Ry(A), A-B, wheels)): 61.33
