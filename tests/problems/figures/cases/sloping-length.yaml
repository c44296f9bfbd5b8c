format: 1
title: Sloping length
structure:
  type: frame
  nodes:
    A: [0, 0]
    K: [2 * cos(30 * deg), 2 * sin(30 * deg)]
    B: [5 * cos(30 * deg), 5 * sin(30 * deg)]
    C: [5 * cos(30 * deg) + 3, 5 * sin(30 * deg)]
  members: [A-B-C]
  supports: {A: pin, C: roller}
  loads: [{at: K, force: 10}]
