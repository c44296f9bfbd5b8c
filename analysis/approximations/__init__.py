"""Hand approximations. Each replaces compatibility with assumptions about forces."""

from collections.abc import Callable

from analysis.approximations import diagonals, frames
from analysis.approximations.assumptions import Misfit
from analysis.errors import StructureError
from analysis.solver import Model, Solution

APPROXIMATIONS: dict[str, Callable[[Model], Solution]] = {
    "diagonals-share": diagonals.sharing,
    "diagonals-tension": diagonals.in_tension,
    "girder-inflection": frames.girder_inflection,
    "portal": frames.portal,
    "cantilever": frames.cantilever,
}


def solve(model: Model) -> Solution:
    """The structure under its own loads, by its approximation if it has one."""
    name = model.structure.approximation
    if name is None:
        return model.solve()
    try:
        if any(support.springs or support.move for support in model.structure.supports):
            raise Misfit("it knows nothing of springs and settlements")
        return APPROXIMATIONS[name](model)
    except Misfit as reason:
        raise StructureError(
            f"The approximation {name} does not fit this structure: {reason}.", name
        ) from None
