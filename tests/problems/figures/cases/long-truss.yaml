format: 1
title: Long truss
structure:
  type: truss
  nodes:
    L0: [0, 0]
    L1: [3, 0]
    L2: [6, 0]
    L3: [9, 0]
    L4: [12, 0]
    L5: [15, 0]
    L6: [18, 0]
    L7: [21, 0]
    L8: [24, 0]
    U1: [3, 4]
    U2: [6, 4]
    U3: [9, 4]
    U4: [12, 4]
    U5: [15, 4]
    U6: [18, 4]
    U7: [21, 4]
  members:
    - L0-L8-U7-U1-L0
    - U1-L1
    - U1-L2-U2-L3-U3-L4-U5-L5-U6-L6-U7-L7
    - U4-L4
  supports: {L0: pin, L8: roller}
  loads: [{at: L2, force: 120}, {at: L3, force: 120}, {at: L4, force: 85.5}]
