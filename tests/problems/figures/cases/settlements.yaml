format: 1
title: Settlements
structure:
  type: beam
  nodes: {A: 0, B: 5, C: 9}
  supports:
    A: {type: fixed, move: {rz: -0.002}}
    B: {type: roller, move: {uy: -0.01}}
    C: {type: roller, move: {uy: 0.004}}
  EI: {A-B: 60000, B-C: 40000}
  loads: [{along: A-C, distributed: 6}]
