section-forces/simple-beam-inclined-central-load:
  template: section-forces/simple-beam-oblique-force-one-section
  parameters: {a: 1, b: 1, c: 2, P: 50, angle: -53.13010235415598}  # a slope of 4 in 3
