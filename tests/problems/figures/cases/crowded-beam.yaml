format: 1
title: Crowded beam
structure:
  type: beam
  nodes: {A: 0, K1: 0.25, K2: 0.5, _p: 0.75, Mid: 10, B: 19.875, C: 20}
  supports: {A: pin, B: roller}
  EI: {default: 1, _p-Mid: 2.5}
  loads:
    - {at: K1, force: 112.5}
    - {at: K2, force: 87.5}
    - {at: _p, force: 1250}
    - {at: C, force: 40}
