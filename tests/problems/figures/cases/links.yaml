format: 1
title: Links
structure:
  type: beam
  nodes: {A: 0, B: 3, C: 5, D: 8}
  supports:
    A: {type: link, direction: [3, 4]}
    B: link
    D: {type: link, direction: 120}
  loads: [{at: C, force: 26, direction: [5, -12]}]
