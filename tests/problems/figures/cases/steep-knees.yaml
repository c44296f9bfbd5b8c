format: 1
title: Supports under steep knees
structure:
  type: frame
  nodes: {A: [0, 3], B: [1.5, 3], C: [5, 0], D: [7, 3], E: [9, 3]}
  members: [A-B-C-D-E]
  supports: {B: roller, D: pin}
  loads: [{along: A-B, distributed: 4}]
