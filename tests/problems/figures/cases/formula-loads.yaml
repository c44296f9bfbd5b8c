format: 1
title: Formula loads
structure:
  type: beam
  nodes: {A: 0, B: 4, C: 10}
  supports: {A: pin, C: roller}
  loads:
    - {along: A-B, distributed: 0.5 * x^2}
    - {along: B-C, distributed: 2 + 6 * sin(pi * x / 6)}
