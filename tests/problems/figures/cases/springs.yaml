format: 1
title: Springs
structure:
  type: beam
  nodes: {A: 0, B: 3, C: 6, D: 9}
  supports:
    A: {type: pin, kr: 800}
    C: {type: spring, ky: 500}
    D: {type: roller, kx: 1200}
  EI: 60000
  loads: [{at: B, force: 20}]
