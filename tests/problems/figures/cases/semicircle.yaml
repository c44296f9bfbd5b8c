format: 1
title: Semicircle under pressure and weight
structure:
  type: frame
  nodes: {A: [-5, 0], K: [-5 * cos(30 * deg), 2.5], C: [0, 5], D: [3, 4], B: [5, 0]}
  arcs: {A-C-B: circle}
  supports: {A: pin, B: pin}
  loads: [{along: A-C, distributed: 3, direction: normal}, {along: C-B, distributed: 2}, {at: A, force: 9, direction: left}]
