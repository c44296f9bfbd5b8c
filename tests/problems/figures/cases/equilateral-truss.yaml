format: 1
title: Equilateral truss
structure:
  type: truss
  nodes: {A: [0, 0], B: [4, 0], C: [8, 0], D: [2, 2 * sqrt(3)], E: [6, 2 * sqrt(3)]}
  members: [A-B-C, A-D-B-E-C, D-E]
  supports: {A: pin, C: roller}
  EA: {default: 1, D-E: 2}
  loads: [{at: B, force: 10}, {at: D, force: 6, direction: right}]
