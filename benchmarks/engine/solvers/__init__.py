"""Each solver's `solve` builds a case, solves it and reads its answers, by its documented interface."""

from collections.abc import Callable
from dataclasses import dataclass

from benchmarks.engine.cases import CASES, Answers, Case
from benchmarks.engine.solvers import (
    with_anastruct,
    with_freebody,
    with_opensees,
    with_pycba,
    with_pynite,
    with_sympy,
)

EXACT = 1e-9
SAMPLED = 1e-3  # for a solver that reads its maxima off 50 or 100 points of each member


@dataclass(frozen=True)
class Solver:
    """`name` is its package's. `tolerance` is the share of the largest answer by which one may be off."""

    name: str
    solve: Callable[[Case], Answers]
    cases: tuple[str, ...] = tuple(CASES)
    tolerance: float = EXACT


FREEBODY = Solver("Freebody", with_freebody.solve)
OPENSEES = Solver("OpenSeesPy", with_opensees.solve)
ANASTRUCT = Solver("anaStruct", with_anastruct.solve, tolerance=SAMPLED)
PURE_PYTHON = (
    ANASTRUCT,
    Solver("PyNiteFEA", with_pynite.solve),
    Solver("PyCBA", with_pycba.solve, ("beam",), SAMPLED),
    Solver("SymPy", with_sympy.solve, ("beam", "truss")),
)
PEERS = (OPENSEES, *PURE_PYTHON)
