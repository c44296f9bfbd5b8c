"""One solver for beams, trusses and frames. `Model` is the way in; docs/architecture.md has the method."""

from analysis.solver.model import Model
from analysis.solver.solution import Solution

__all__ = ["Model", "Solution"]
