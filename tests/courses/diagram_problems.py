"""Problems whose diagrams are worked out by hand."""

# Ay = (10·6·3 − 12·2)/6 − 10·2·1/6 = 22.67 and By = 69.33. V is 22.67, −37.33 | 32, 12.
# M has a peak of 22.67²/20 = 25.69 at x = 2.267, and is −(12·2 + 10·2²/2) = −44 at B.
OVERHANG = """\
format: 1
title: Overhanging beam
text: Draw the shear force and bending moment diagrams.
structure:
  type: beam
  nodes: {A: 0, B: 6, C: 8}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-C, distributed: 10}
    - {at: C, force: 12}
ask:
  - Ry(A)
  - {find: V(A-C), as: diagram}
  - {find: M(A-C), as: diagram}
"""

# Ay = 20 and By = 10. V is 20, then −10; M is 40 under the load.
POINT_LOAD = """\
format: 1
title: Beam with one load
structure:
  type: beam
  nodes: {A: 0, C: 2, B: 6}
  supports: {A: pin, B: roller}
  loads:
    - {at: C, force: 30}
ask:
  - {find: V(A-B), as: diagram}
  - {find: M(A-B), as: diagram}
"""

MIRRORED = POINT_LOAD.replace("type: beam", "type: beam\n  mirror: true")  # V changes sign, and M does not

# V runs from qL/2 to −qL/2, and M has a peak of qL²/8 at L/2.
SYMBOLS = """\
format: 1
title: Uniform load in symbols
parameters:
  q: {symbol: true, example: 7.3}
  L: {symbol: true, example: 5.9}
structure:
  type: beam
  nodes: {A: 0, B: L}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-B, distributed: q}
ask:
  - {find: V(A-B), as: diagram}
  - {find: M(A-B), as: diagram}
  - {find: "influence(Ry(A), A-B)", as: diagram}
"""

# Ax = −10 and Dy = 10·4/5 = 8. M rises to 10·4 = 40 at B, inside, falls to 0 at C, and is zero in CD.
FRAME = """\
format: 1
title: Portal frame
structure:
  type: frame
  nodes: {A: [0, 0], B: [0, 4], C: [5, 4], D: [5, 0]}
  members: [A-B-C-D]
  supports: {A: pin, D: roller}
  loads:
    - {at: B, force: 10, direction: right}
ask:
  - {find: M(A-B), as: diagram}
  - {find: M(B-C), as: diagram}
  - {find: M(C-D), as: diagram}
"""
