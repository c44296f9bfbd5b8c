format: 1
title: A locomotive
structure:
  type: beam
  nodes: {A: 0, B: 40}
  supports: {A: pin, B: roller}
trains:
  engine: {loads: [40, 80, 80, 80, 80, 52, 52, 52, 52, 40], gaps: [2.4, 1.5, 1.5, 1.5, 2.7, 1.5, 1.8, 1.5, 2.4]}
ask: ["max(moving(Ry(A), A-B, engine))"]
