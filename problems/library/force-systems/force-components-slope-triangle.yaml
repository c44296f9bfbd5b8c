format: 1
title: Components of a force from its slope
topic: force-systems
difficulty: easy
text: Resolve the force at B into a horizontal and a vertical component. Work from its slope, without an angle.
parameters:
  F: {symbol: true, example: 13}
  k: {choices: [1, 2]}
  m: {choices: [2, 3, 4, 5]}  # 2m and m^2 - 1 are the legs of a triangle with whole sides
  way: {choices: [1, -1]}
  flip: {choices: [no, yes]}
structure:
  type: beam
  mirror: flip
  nodes: {A: 0, B: 2}
  supports: {A: fixed}
  loads:
    - {at: B, force: k * F, direction: [2 * m, way * (m^2 - 1)]}
ask: [load_x, load_y]
expect:
  load_x: 4*F/5
  load_y: 3*F/5
