format: 1
title: Resultant of the forces on a bracket
topic: force-systems
difficulty: medium
text: |
  Reduce the three forces to a force and a moment at A. Then find where the line of action of their resultant
  crosses the arm BD.
parameters:
  h: {from: 2, to: 4, step: 0.5, example: 3}
  e: {choices: [1, 1.5], example: 1}
  a: {from: 1.5, to: 3, step: 0.5, example: 2}
  b: {from: 1.5, to: 3, step: 0.5, example: 2}
  H: {from: 4, to: 12, step: 2, example: 8}
  P: {from: 10, to: 30, step: 2, example: 12}
  F: {from: 10, to: 30, step: 5, example: 20}
  lean: {choices: [3, -3]}
  flip: {choices: [no, yes]}
structure:
  type: frame
  mirror: flip
  nodes: {A: [0, 0], E: [0, h - e], B: [0, h], C: [a, h], D: [a + b, h]}
  members: [A-B-D]
  supports: {A: fixed}
  loads:
    - {at: E, force: H, direction: right}
    - {at: C, force: P}
    - {at: D, force: F, direction: [lean, -4]}
require:
  - abs(load_x) > 1
  - abs(load_moment(A)) > 5
ask:
  - load_x
  - load_y
  - load_moment(A)
  - load_position(B-D)
expect:
  load_x: 8 + 12
  load_y: -12 - 16
  load_moment(A): -8 * 2 - 12 * 2 - 16 * 4 - 12 * 3
  load_position(B-D): (12 * 2 + 16 * 4 - 8 * 1) / 28
