format: 1
title: Components of a force from its slope
topic: force-systems
difficulty: easy
text: Resolve the force at B into a horizontal and a vertical component. Work from its slope, without an angle.
parameters:
  F: {symbol: true, example: 13}
  k: {choices: [1, 2, 3]}
  rise: {choices: [3, 5]}
  run: (rise^2 - 1) / 2  # 3-4-5 or 5-12-13
  way: {choices: [1, -1]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: 2}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * F, direction: [run, way * rise]}
ask: [load_x, load_y]
expect:
  load_x: 4*F/5
  load_y: 3*F/5
