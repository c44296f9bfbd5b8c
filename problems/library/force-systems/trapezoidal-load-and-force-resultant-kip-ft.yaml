format: 1
title: Resultant of a trapezoidal load and a force, in kip and ft
topic: force-systems
difficulty: medium
text: |
  Split the distributed load into a rectangle and a triangle. Find the resultant of all the loads, its moment
  about A and its distance from A.
units: {force: kip, length: ft}
parameters:
  L: {from: 9, to: 18, step: 3, example: 12}
  a: {from: 3, to: 6, example: 4}
  b: {from: 3, to: 6, example: 4}
  w1: {from: 0.5, to: 1.5, step: 0.5, example: 1}
  w2: {from: 2.5, to: 4, step: 0.5, example: 3}
  P: {from: 4, to: 12, step: 2, example: 6}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, C: L, D: L + a, B: L + a + b}
  supports: {A: pin, B: roller}
  loads:
    - {along: A-C, distributed: [w1, w2]}
    - {at: D, force: P}
ask:
  - load_y
  - load_moment(A)
  - load_position(A-B)
expect:
  load_y: -(1 * 12 + 2 * 12 / 2 + 6)
  load_moment(A): -(12 * 6 + 12 * 8 + 6 * 16)
  load_position(A-B): 264 / 30
