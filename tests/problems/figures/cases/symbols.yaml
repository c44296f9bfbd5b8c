format: 1
title: A beam in symbols
parameters:
  q1: {symbol: true, example: 3.17}
  P: {symbol: true, example: 7.31}
  a: {symbol: true, example: 1.73}
  L: {symbol: true, example: 5.39}
  k: {symbol: true, example: 413}
  Delta: {symbol: true, example: 0.0137}
  alpha: {symbol: true, example: 37}
structure:
  type: beam
  nodes: {A: 0, C: a, B: L, D: 3 * L / 2}
  supports: {A: {type: pin, move: {uy: -Delta}}, B: roller, D: {type: spring, ky: k}}
  EI: {default: 1, B-D: 2}
  loads:
    - {at: C, force: P, direction: alpha - 90}
    - {along: B-D, distributed: 2 * q1 * x / L}
ask: ["M(A-D, 3 * L / 4)"]
