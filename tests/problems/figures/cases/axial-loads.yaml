format: 1
title: Axial loads
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [3, 4], D: [6, 4]}
  members: [A-B-D]
  supports: {A: fixed}
  loads:
    - {along: A-B, distributed: [6, 2]}
    - {along: B-D, distributed: 3, direction: axial}
    - {at: C, force: 9, direction: left}
