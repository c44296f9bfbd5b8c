"""Functions along a run: piecewise polynomials, their extremes and their zeros."""
