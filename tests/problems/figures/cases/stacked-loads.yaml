format: 1
title: Stacked loads
structure:
  type: beam
  nodes: {A: 0, B: 2, C: 5, D: 8}
  supports: {A: pin, D: roller}
  loads:
    - {along: A-D, distributed: 4}
    - {along: B-D, distributed: [0, 9]}
    - {along: A-B, distributed: 6}
    - {at: C, force: 25}
    - {at: B, force: 12, direction: -60}
