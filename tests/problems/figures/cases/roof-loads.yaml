format: 1
title: Roof loads
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 3], C: [4, 6], D: [8, 3], E: [8, 0]}
  members: [A-B-C-D-E]
  hinges: [C]
  supports: {A: pin, E: pin}
  loads:
    - {along: B-C, distributed: 2}
    - {along: B-C, distributed: 5, projected: true}
    - {along: C-D, distributed: -3, direction: normal}
    - {along: A-B, distributed: [4, 1], direction: right}
    - {at: C, force: 10}
