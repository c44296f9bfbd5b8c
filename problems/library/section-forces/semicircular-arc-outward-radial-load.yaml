format: 1
title: Section of a semicircular arc under radial pressure, in symbols
topic: section-forces
difficulty: hard
text: |
  The distributed load is normal to the semicircle everywhere. Find the reaction at the roller B. Then cut
  the arc at K, which lies {{ angle }}° round from B, draw the free body of the piece KB, and find the
  internal forces at the cut.
parameters:
  p: {symbol: true, example: 7}
  r: {symbol: true, example: 2.3}
  k: {choices: [1, 2, 3]}
  angle: {choices: [30, 45, 60], example: 60}
  j: {choices: [1, 3], example: 0}
  push: {choices: [down, up]}
structure:
  type: frame
  nodes: {A: [-r, 0], C: [0, r], K: [r * cos(angle * deg), r * sin(angle * deg)], B: [r, 0]}
  arcs: {A-C-K-B: circle}
  supports: {A: pin, B: roller}
  loads:
    - {along: B-A, distributed: k * p, direction: normal}
    - {at: C, force: j * p * r, direction: push}
ask:
  - Ry(B)
  - {find: "free_body(B, K)", points: 2}
  - N(A-B, K)
  - V(A-B, K)
  - M(A-B, K)
expect:
  Ry(B): -p * r
  N(A-B, K): p * r
  V(A-B, K): 0
  M(A-B, K): 0
