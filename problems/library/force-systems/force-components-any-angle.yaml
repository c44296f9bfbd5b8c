format: 1
title: Components of a force at a general angle
topic: force-systems
difficulty: easy
text: Resolve the force at B into a horizontal and a vertical component.
parameters:
  F: {symbol: true, example: 13}
  alpha: {symbol: true, example: 27}
  k: {choices: [1, 2, 3]}
  turn: {choices: [1, -1]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: 2}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * F, direction: turn * alpha}
ask: [load_x, load_y]
expect:
  load_x: F*cos(alpha*deg)
  load_y: F*sin(alpha*deg)
