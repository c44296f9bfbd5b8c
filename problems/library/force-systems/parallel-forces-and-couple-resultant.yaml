format: 1
title: Resultant of three parallel forces and a couple
topic: force-systems
difficulty: easy
text: Replace the loads on the beam by one force. Give that force, its moment about A and its distance from A.
parameters:
  a: {from: 1, to: 3, step: 0.5, example: 2}
  b: {from: 1.5, to: 3, step: 0.5, example: 3}
  c: {from: 1.5, to: 3, step: 0.5, example: 2}
  d: {from: 1.5, to: 3, step: 0.5, example: 1.5}
  P1: {from: 20, to: 50, step: 5, example: 30}
  P2: {from: 5, to: 15, step: 5, example: 10}
  P3: {from: 15, to: 40, step: 5, example: 20}
  M0: {from: 10, to: 40, step: 5, example: 25}
  turn: {choices: [clockwise, counterclockwise]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: a, C: a + b, D: a + b + c, E: a + b + c + d}
  supports: {A: fixed}
  loads:
    - {at: B, force: P1}
    - {at: C, force: P2, direction: up}
    - {at: D, force: P3}
    - {at: E, moment: M0, direction: turn}
require:
  - load_position(A-E) > 0.5
ask:
  - load_y
  - load_moment(A)
  - load_position(A-E)
expect:
  load_y: -30 + 10 - 20
  load_moment(A): -30 * 2 + 10 * 5 - 20 * 7 - 25
  load_position(A-E): 175 / 40
