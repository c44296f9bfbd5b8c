format: 1
title: Springs on a frame
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}
  members: [A-B-C-D]
  supports:
    A: {type: spring, kx: 900, ky: 4000, kr: 2500}
    C: {type: spring, kx: 300}
    D: {type: pin, kr: 800}
  EI: {default: 20000, B-C: 45000}
  EA: {B-C: 1200000}
  loads: [{at: B, force: 20, direction: right}]
