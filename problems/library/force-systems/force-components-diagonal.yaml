format: 1
title: Components of a force at 30, 45 or 60 degrees
topic: force-systems
difficulty: easy
text: Resolve the force at B into a horizontal and a vertical component.
parameters:
  F: {symbol: true, example: 13}
  k: {choices: [1, 2, 4]}
  angle: {choices: [-60, -45, -30, 30, 45, 60], example: 45}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: 2}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * F, direction: angle}
ask: [load_x, load_y]
expect:
  load_x: F/sqrt(2)
  load_y: F/sqrt(2)
