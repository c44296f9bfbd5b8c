format: 1
title: Two trains
structure:
  type: beam
  nodes: {A: 0, C: 10, D: 14}
  supports: {A: pin, C: roller}
trains:
  truck: {loads: [40, 120, 90], gaps: [3, 1.2], uniform: 9}
  crane: {loads: [60, 80], gaps: [2], reversible: true}
ask: ["max(moving(M(A-D, 4), D-A, truck))", "argmax(moving(M(A-D), A-D, crane))"]
