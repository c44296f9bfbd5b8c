format: 1
title: Pinched ring
structure:
  type: frame
  nodes: {A: [0, -2], B: [2, 0], C: [0, 2], D: [-2, 0]}
  arcs: {A-B-C: circle, C-D-A: circle}
  supports: {A: fixed}
  loads: [{at: C, force: 10}]
