format: 1
title: Three-axle truck on a simple span, in kip and ft
topic: moving-loads
difficulty: medium
text: |
  The truck crosses the bridge facing as drawn, and may stand partly off it. Find the largest reaction at B and the
  largest positive shear force at the midspan C. Then find the absolute maximum bending moment and the section where it
  occurs.
units: {force: kip, length: ft}
parameters:
  L: {from: 60, to: 120, step: 5, example: 60}
  P1: {from: 6, to: 12, step: 2, example: 8}
  P2: {from: 24, to: 40, step: 4, example: 32}
  g: {from: 14, to: 20, step: 2, example: 14}
  W: P1 + 2 * P2
  e: (P2 * g - P1 * 14) / W
structure:
  type: beam
  nodes: {A: 0, C: L / 2, B: L}
  supports: {A: pin, B: roller}
trains:
  truck: {loads: [P1, P2, P2], gaps: [14, g]}
ask:
  - max(moving(Ry(B), A-B, truck))
  - max(moving(V(A-B, C), A-B, truck))
  - argmax(moving(M(A-B), A-B, truck))
  - {find: "max(moving(M(A-B), A-B, truck))", label: Absolute maximum bending moment}
expect:
  max(moving(Ry(B), A-B, truck)): P2 + P2 * (1 - g / L) + P1 * (1 - (g + 14) / L)
  max(moving(V(A-B, C), A-B, truck)): P2 * (1 - g / L) - P1 * (1 / 2 - 14 / L)
  argmax(moving(M(A-B), A-B, truck)): (L - e) / 2
  max(moving(M(A-B), A-B, truck)): W * (L - e)^2 / (4 * L) - P1 * 14
