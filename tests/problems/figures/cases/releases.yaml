format: 1
title: Releases
structure:
  type: beam
  nodes: {A: 0, B: 2, C: 4, D: 6, E: 8, F: 10}
  releases: {B-C: shear, C-D: axial, E-D: moment}
  supports: {A: fixed, D: roller, F: fixed}
  loads: [{along: A-F, distributed: 4}]
