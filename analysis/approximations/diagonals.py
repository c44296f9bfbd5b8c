"""Trusses with cross-braced panels."""

from itertools import combinations

import numpy as np

from analysis.approximations.assumptions import Misfit, Term, solve_assuming
from analysis.runs import Run
from analysis.scalars import agree, floats, shared, stack
from analysis.solver import Model, Solution


def sharing(model: Model) -> Solution:
    """The two diagonals of a panel carry equal and opposite forces."""
    return solve_assuming(model, [[Term("N", one), Term("N", other)] for one, other in panels(model)])


def in_tension(model: Model) -> Solution:
    """The diagonal that would be in compression carries nothing."""
    shared_out = sharing(model)
    slack = [one if agree(shared_out.function("N", one).at(0) < 0) else other for one, other in panels(model)]
    return solve_assuming(model, [[Term("N", diagonal)] for diagonal in slack])


def panels(model: Model) -> list[tuple[Run, Run]]:
    """The pairs of bars that cross without a joint."""
    layout, nodes = model.layout, model.structure.nodes
    bars = [index for index in range(len(layout.links)) if model.is_bar(index)]
    if not bars:
        raise Misfit("it has no bars, so no cross-braced panel")
    x0, y0, x1, y1 = (
        floats(stack([nodes[getattr(layout.links[bar], end)][axis] for bar in bars]))
        for end in ("start", "end")
        for axis in (0, 1)
    )
    starts, ends = x0 + 1j * y0, x1 + 1j * y1
    # How far each bar's ends lie to the left of each other bar.
    first, second = (
        ((at[..., None, :] - starts[..., None]) / (ends - starts)[..., None]).imag for at in (starts, ends)
    )
    straddles = first * second < -1e-12
    crossing = shared(straddles & np.swapaxes(straddles, -1, -2), axes=2)
    pairs = [(bars[i], bars[j]) for i, j in combinations(range(len(bars)), 2) if crossing[i, j]]
    if not pairs:
        raise Misfit("no two bars cross, so it has no cross-braced panel")
    if crossing.sum(axis=0).max() > 1:
        raise Misfit(
            f"the bar {layout.run_along(bars[crossing.sum(axis=0).argmax()]).name} crosses several others"
        )
    if len(pairs) != model.degree and model.classification != "unstable":
        raise Misfit(
            f"it has {len(pairs)} cross-braced panel{'s' * (len(pairs) > 1)} but {model.degree} redundants"
        )
    return [(layout.run_along(one), layout.run_along(other)) for one, other in pairs]
