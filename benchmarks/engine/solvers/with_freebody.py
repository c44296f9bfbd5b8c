"""Freebody, by the calls that a problem's questions make."""

from analysis.solver import Model
from analysis.structure import (
    AXES,
    DistributedLoad,
    Linear,
    Member,
    Point,
    PointForce,
    Stiffness,
    Structure,
    Support,
)
from benchmarks.engine.cases import EA, EI, Answers, Case


def solve(case: Case) -> Answers:
    loads = [DistributedLoad(pair, Linear(q, q)) for pair, q in case.uniform.items()]
    for node, (x, y) in case.forces.items():
        loads += [PointForce(node, force, AXES[way]) for force, way in ((x, "right"), (y, "up")) if force]
    structure = Structure(
        case.kind,
        {name: Point(float(x), float(y)) for name, (x, y) in case.nodes.items()},
        tuple(Member(*pair) for pair in case.members),
        supports=tuple(Support(*support) for support in case.supports.items()),
        loads=tuple(loads),
        EI=Stiffness(EI),
        EA=Stiffness(EA),
    )
    model = Model(structure)
    solution = model.solve()
    answers = []
    for node, kind in case.supports.items():
        x, y, moment = solution.reaction(node)
        answers += {"roller": [y], "pin": [x, y], "fixed": [x, y, moment]}[kind]
    for pair in case.members:
        run = model.layout.run(*pair)
        if case.kind == "truss":
            answers.append(solution.bar_force(run))
        else:
            answers.append(solution.extremes("M", run).largest_magnitude())
    return answers
