beam-diagrams/four-metre-simple-beam-uniform-load:
  template: beam-diagrams/simple-beam-uniform-load-whole-span
  parameters: {L: 4, q: 10}
beam-diagrams/six-metre-simple-beam-central-load:
  template: beam-diagrams/simple-beam-single-off-centre-force
  parameters: {a: 3, b: 3, P: 80}
beam-diagrams/overhang-couple-force-and-patch-by-sections-symbolic:
  template: beam-diagrams/overhang-couple-force-and-patch-by-areas-symbolic
  parameters: {}
