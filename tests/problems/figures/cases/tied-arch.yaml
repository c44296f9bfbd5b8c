format: 1
title: Shallow tied arch under its own weight
structure:
  type: frame
  nodes: {A: [0, 0], C: [12, 4], B: [24, 0]}
  arcs: {A-C-B: circle}
  bars: [A-B]
  supports: {A: pin, B: roller}
  EA: {A-B: 90000}
  EI: 50000
  loads: [{along: A-C-B, distributed: 5}]
