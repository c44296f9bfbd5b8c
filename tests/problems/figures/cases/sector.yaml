format: 1
title: Curved cantilever in symbols
parameters:
  P: {symbol: true, example: 7.31}
  r: {symbol: true, example: 2.37}
structure:
  type: frame
  nodes: {A: [r, 0], K: [r * sqrt(3) / 2, r / 2], B: [-r / 2, r * sqrt(3) / 2]}
  arcs: {A-K-B: circle}
  supports: {A: fixed}
  loads: [{at: B, force: 2 * P}]
ask: [Rm(A)]
