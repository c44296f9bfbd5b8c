"""The problems that an author starts from when no library problem is near enough."""

_BEAM = """\
format: 1
title: New beam
text: Find the reactions at the supports.
units: {force: kN, length: m}

structure:
  type: beam
  nodes:  # each node's distance from the left end
    A: 0
    B: 2
    C: 6
  supports:  # pin, roller or fixed
    A: pin
    C: roller
  loads:  # downward unless a direction is given
    - {at: B, force: 12}

# What the student is to find. Freebody works out the answers.
ask:
  - Ry(A)
  - Ry(C)
"""

_TRUSS = """\
format: 1
title: New truss
text: Find the forces in the bars, with tension positive.
units: {force: kN, length: m}

structure:
  type: truss
  nodes:  # [x, y], with x to the right and y up
    A: [0, 0]
    B: [4, 3]
    C: [8, 0]
  members:  # pin-ended bars
    - A-B
    - B-C
    - A-C
  supports:  # pin or roller
    A: pin
    C: roller
  loads:  # downward unless a direction is given
    - {at: B, force: 30}

# What the student is to find. Freebody works out the answers.
ask:
  - N(A-B)
  - N(A-C)
"""

_FRAME = """\
format: 1
title: New frame
text: Find the reactions at the supports.
units: {force: kN, length: m}

structure:
  type: frame
  nodes:  # [x, y], with x to the right and y up
    A: [0, 0]
    B: [0, 4]
    C: [6, 4]
    D: [6, 0]
  members:  # rigidly joined where they meet
    - A-B
    - B-C
    - C-D
  supports:  # pin, roller or fixed
    A: pin
    D: roller
  loads:  # downward unless a direction is given
    - {along: B-C, distributed: 10}
    - {at: B, force: 15, direction: right}

# What the student is to find. Freebody works out the answers.
ask:
  - Rx(A)
  - Ry(A)
  - Ry(D)
"""

BLANKS = {"beam": _BEAM, "truss": _TRUSS, "frame": _FRAME}
