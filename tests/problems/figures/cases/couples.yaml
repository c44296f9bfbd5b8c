format: 1
title: Couples
structure:
  type: beam
  nodes: {A: 0, B: 3, C: 5, D: 8, E: 10}
  hinges: [B]
  supports: {A: fixed, D: roller}
  loads:
    - {at: B, moment: 10, member: B-C}
    - {at: B, moment: 6, member: B-A, direction: clockwise}
    - {at: D, moment: -8}
    - {at: E, moment: 4}
    - {along: C-E, distributed: 3}
