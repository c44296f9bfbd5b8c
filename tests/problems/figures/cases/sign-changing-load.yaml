format: 1
title: Sign changing load
structure:
  type: beam
  nodes: {A: 0, B: 6, C: 9}
  supports: {A: pin, C: roller}
  loads: [{along: A-B, distributed: [8, -4]}, {along: B-C, distributed: -3}]
