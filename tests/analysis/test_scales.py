"""A solution's largest values, which set every tolerance, are those that fine sampling finds."""

import numpy as np
import pytest

from problems.catalogue import catalogue

CHOSEN = [slug for slug in catalogue() if slug.startswith(("arches/", "beam-diagrams/"))]


@pytest.mark.parametrize("slug", CHOSEN)
def test_the_largest_moment_and_force(slug):
    solution = catalogue()[slug].variant(1).numeric.solution
    places, scales = np.linspace(0, 1, 2001), solution.scales
    N, V, M = (np.abs(function.at_each(places)).max() for function in solution.forces)
    held = list(zip(solution.mesh.restraints, np.abs(solution.reactions), strict=True))
    loading = solution.loading
    forces = [N, V, *(r for each, r in held if not each.axis[2]), *(np.hypot(*f[1:]) for f in loading.forces)]
    couples = [abs(couple[-1]) for couple in (*loading.couples, *loading.end_couples)]
    moment = max(M, *(r for each, r in held if each.axis[2]), *couples, 0)
    force, size = max(forces), solution.layout.size
    # A kind that is zero everywhere takes the size that the other suggests.
    assert scales.force == pytest.approx(force if force * size > 1e-9 * moment else moment / size, rel=1e-6)
    assert scales.moment == pytest.approx(moment if moment > 1e-9 * force * size else force * size, rel=1e-6)
