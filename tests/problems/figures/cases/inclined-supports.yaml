format: 1
title: Inclined supports
structure:
  type: frame
  nodes: {A: [0, 0], B: [3, 4], C: [8, 4], D: [8, 1]}
  members: [A-B-C-D]
  supports:
    A: fixed
    C: {type: guide, direction: [-1, -1]}
    D: {type: roller, direction: 60}
  loads: [{at: B, force: 10, direction: -30}]
