format: 1
title: Guides
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 3], C: [4, 3], D: [7, 3]}
  members: [A-B-D]
  supports: {A: guide, D: {type: guide, direction: right}}
  loads: [{at: C, force: -15}, {at: B, force: 0}]
