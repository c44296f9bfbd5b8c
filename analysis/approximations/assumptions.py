"""Solving by equilibrium and assumptions alone."""

from dataclasses import dataclass
from typing import NoReturn

import numpy as np

from analysis.errors import StructureError
from analysis.linear import joined, null_space, times
from analysis.runs import Run
from analysis.scalars import Array, Scalar, agree, each, floats, stack
from analysis.solver import Model, Solution
from analysis.solver.equilibrium import LoadCase
from analysis.solver.solution import FunctionName


class Misfit(Exception):
    """Why an approximation cannot be used, as a clause."""


@dataclass(frozen=True)
class Term:
    """`weight` times N, V or M at a distance along a run."""

    name: FunctionName
    run: Run
    distance: Scalar = 0
    weight: Scalar = 1


def solve_assuming(model: Model, assumptions: list[list[Term]]) -> Solution:
    """Each assumption is that its terms add up to zero. They may repeat what equilibrium says."""
    case = model.load_case(model.loading)
    rows, rights = zip(*(_equation(model, case, terms) for terms in assumptions), strict=True)
    matrix = joined(model.equilibrium.matrix, *(row[..., None, :] for row in rows), axis=-2, core=2)
    right = joined(case.right, stack(rights))
    if open_forces := null_space(floats(matrix)).shape[-1]:
        raise Misfit(f"its assumptions leave it indeterminate to degree {open_forces}")
    forces = model.arithmetic.solver(matrix)(right)
    unbalanced = np.abs(times(floats(matrix), floats(forces)) - floats(right)).max(axis=-1)
    if agree(unbalanced > 1e-9 * np.abs(floats(right)).max(axis=-1)):
        raise Misfit("its assumptions cannot all hold in equilibrium with these supports and loads")
    return Solution(model.equilibrium, case, forces, _no_motions)


def _equation(model: Model, case: LoadCase, terms: list[Term]) -> tuple[Array, Scalar]:
    mesh, equilibrium = model.mesh, model.equilibrium
    row, right = np.zeros(mesh.unknown_count), 0
    for term in terms:
        spot = mesh.locate(term.run, term.distance, "after")
        weight = term.weight
        if term.name == "M":
            weight = weight * (-1 if spot.backward else 1) / equilibrium.size[..., 0]
        for unknown, state in zip(mesh.unknowns[spot.element], model.elements.unit_states, strict=True):
            value = getattr(state, term.name).select(spot.element)(spot.t)
            row = row + each(weight * value) * (np.arange(mesh.unknown_count) == unknown)
        if case.loaded:
            right = right - weight * getattr(case.loaded, term.name).select(spot.element)(spot.t)
    return row * equilibrium.force_unit, right


def _no_motions() -> NoReturn:
    raise StructureError("An approximation gives forces only, and no displacements.")
