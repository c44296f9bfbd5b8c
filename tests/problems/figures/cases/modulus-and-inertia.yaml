format: 1
title: E and I in their own units
parameters:
  E: {value: 29000, unit: ksi}
  I: {value: 800, unit: in^4}
units: {force: kip, length: ft}
structure:
  type: beam
  nodes: {A: 0, B: 20, C: 36}
  supports: {A: pin, B: {type: roller, move: {uy: -0.5 / 12}}, C: roller}
  EI: {default: E * I, A-B: 2 * E * I}
ask: [Ry(B), "argmax(influence(M(A-C, 8), A-C))"]
