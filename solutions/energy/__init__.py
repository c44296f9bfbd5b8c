"""Virtual work and strain energy, on which Castigliano's theorem, the force method and unit loads stand."""
