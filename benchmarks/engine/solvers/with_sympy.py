"""SymPy's Beam and Truss. It has nothing for frames."""

import math

import sympy
from sympy.physics.continuum_mechanics import Beam, Truss

from benchmarks.engine.cases import EI, REACTIONS, Answers, Case


def solve(case: Case) -> Answers:
    return [float(answer) for answer in (_truss if case.kind == "truss" else _beam)(case)]


def _beam(case: Case) -> list[sympy.Expr]:
    at = {name: x for name, (x, _) in case.nodes.items()}
    beam = Beam(max(at.values()), int(EI), 1)
    reactions = [beam.apply_support(at[name], kind) for name, kind in case.supports.items()]
    for (a, b), q in case.uniform.items():
        beam.apply_load(-q, at[a], 0, end=at[b])
    beam.solve_for_reaction_loads(*reactions)
    answers = [0, *(beam.reaction_loads[reaction] for reaction in reactions)]  # it has no horizontal one
    # `max_bmoment` is for the whole beam, so each span's peak is found from the shear at its middle.
    x, shear, moment = beam.variable, beam.shear_force(), beam.bending_moment()
    for (a, b), q in case.uniform.items():
        middle = sympy.Rational(at[a] + at[b], 2)
        peak = min(max(middle - shear.subs(x, middle) / q, at[a]), at[b])
        answers.append(max(abs(moment.subs(x, place)) for place in (at[a], peak, at[b])))
    return answers


def _truss(case: Case) -> list[sympy.Expr]:
    truss = Truss()
    truss.add_node(*((name, x, y) for name, (x, y) in case.nodes.items()))
    truss.add_member(*((a + b, a, b) for a, b in case.members))
    truss.apply_support(
        *((name, "pinned" if kind == "pin" else kind) for name, kind in case.supports.items())
    )
    for name, (x, y) in case.forces.items():
        truss.apply_load((name, abs(x + y), round(math.degrees(math.atan2(y, x)))))  # each is along an axis
    truss.solve()
    reactions = [f"R_{name}_{axis}" for name, kind in case.supports.items() for _, axis in REACTIONS[kind]]
    return [
        *map(truss.reaction_loads.get, reactions),
        *(truss.internal_forces[a + b] for a, b in case.members),
    ]
