format: 1
title: Wind on a rafter
structure:
  type: frame
  nodes: {A: [0, 0], B: [4, 3], C: [8, 3]}
  members: [A-B-C]
  supports: {A: pin, C: roller}
  loads:
    - {along: A-B, distributed: 2, direction: right, projected: true}
    - {along: B-C, distributed: 4, direction: -60}
