format: 1
title: Three-hinged parabolic arch
structure:
  type: frame
  nodes: {A: [0, 0], K: [4, 3], C: [8, 4], D: [12, 3], B: [16, 0]}
  arcs: {A-C-B: parabola}
  hinges: [C]
  supports: {A: pin, B: pin}
  loads: [{along: A-C, distributed: 6, projected: true}, {at: D, force: 40}]
ask: ["M(A-B, K)", "M(A-B, 16)"]
