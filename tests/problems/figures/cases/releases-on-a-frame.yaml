format: 1
title: Releases on a frame
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [4, 4], D: [4, 0], E: [8, 4], F: [8, 0]}
  members: [A-B-C-E-F, C-D]
  bars: [A-C]
  releases: {C-D: moment, E-C: [moment, axial]}
  supports: {A: fixed, D: pin, F: fixed}
  loads: [{at: C, moment: 10, member: C-B}, {at: B, force: 5, direction: right}]
