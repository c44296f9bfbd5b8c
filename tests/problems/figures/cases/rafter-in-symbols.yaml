format: 1
title: A rafter at an angle in symbols
parameters:
  q: {symbol: true, example: 3.17}
  L: {symbol: true, example: 5.39}
  theta: {symbol: true, example: 30}
structure:
  type: frame
  nodes: {A: [0, 0], B: [L * cos(theta * deg), L * sin(theta * deg)]}
  members: [A-B]
  supports: {A: pin, B: roller}
  loads: [{along: A-B, distributed: q}, {at: B, moment: q * L^2 / 2}]
