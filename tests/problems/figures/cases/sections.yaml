format: 1
title: Sections
structure:
  type: frame
  nodes: {A: [0, 0], B: [3, 4], C: [9, 4]}
  members: [A-B-C]
  supports: {A: pin, C: roller}
  loads: [{along: B-C, distributed: 5}]
ask: ["M(A-B, 2)", "V(B-C, 2.5)", "M(B-C, 2.5)", "M(B-C, 6)"]
