format: 1
title: Roof truss
structure:
  type: truss
  nodes:
    {A: [0, 0], B: [3, 0], C: [6, 0], D: [9, 0], E: [12, 0], F: [15, 0], G: [18, 0],
     H: [3, 5 / 3], J: [6, 10 / 3], K: [9, 5], L: [12, 10 / 3], M: [15, 5 / 3]}
  members: [A-G-K-A, B-H-C-J-D-K, D-L-E-M-F]
  supports: {A: pin, G: roller}
  loads:
    - {at: H, force: 8, direction: [5, -9]}
    - {at: K, force: 12}
    - {at: L, force: 12}
