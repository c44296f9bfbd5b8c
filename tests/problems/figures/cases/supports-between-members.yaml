format: 1
title: Supports between members
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 3], C: [0, 6], D: [4, 6], E: [8, 6]}
  members: [A-C-E]
  supports:
    A: {type: pin, move: {ux: 0.003}}
    B: {type: roller, direction: right}
    D: {type: roller, direction: right}
    E: {type: link, direction: down}
  EA: 500000
  EI: 9000
  loads: [{at: B, force: 8}, {at: C, moment: -12}]
