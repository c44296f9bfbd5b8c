frame-diagrams/pin-roller-portal-column-wind-midspan-force:
  template: frame-diagrams/portal-wind-on-column-and-midspan-force
  parameters: {h: 10, a: 5, b: 5, q: 1, P: 20}
