determinacy/beam-only-two-reactions:
  template: determinacy/single-span-beam-three-reactions
  parameters: {at_A: roller}
determinacy/five-joint-truss-open-panel-two-pins:
  template: determinacy/five-joint-truss-eight-bars-two-pins
  parameters: {rising: none, falling: none}
determinacy/five-joint-truss-parallel-reactions:
  template: determinacy/five-joint-truss-seven-bars-pin-and-roller
  parameters: {at_A: roller, at_B: roller}
