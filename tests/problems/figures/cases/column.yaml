format: 1
title: Column
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 3], C: [0, 7]}
  members: [A-C]
  supports: {A: fixed}
  loads:
    - {at: C, force: 100}
    - {at: B, force: 40}
    - {along: A-C, distributed: [0, 3], direction: left}
