"""PyNiteFEA, which works in space, so every node is held out of the plane."""

from Pynite import FEModel3D

from benchmarks.engine.cases import EA, EI, REACTIONS, Answers, Case

_RESULTS = {"Rx": "RxnFX", "Ry": "RxnFY", "Rm": "RxnMZ"}
_DENSE_UP_TO = 50  # nodes: its manual advises the dense solver for small models


def solve(case: Case) -> Answers:
    truss = case.kind == "truss"
    model = FEModel3D()
    model.add_material("material", 1, 1, 0.3, 0)
    model.add_section("section", EA, EI, EI, EI)
    for name, (x, y) in case.nodes.items():
        held = REACTIONS.get(case.supports.get(name), ())
        model.add_node(name, x, y, 0)
        model.def_support(name, "Rx" in held, "Ry" in held, True, True, True, truss or "Rm" in held)
    for a, b in case.members:
        name = model.add_member(f"{a}-{b}", a, b, "material", "section")
        if truss:
            model.def_releases(name, Rzi=True, Rzj=True)
        if q := case.uniform.get((a, b)):
            model.add_member_dist_load(name, "FY", -q, -q)
    for name, force in case.forces.items():
        for direction, value in zip(("FX", "FY"), force, strict=True):
            if value:
                model.add_node_load(name, direction, value)
    model.analyze_linear(sparse=len(case.nodes) > _DENSE_UP_TO)

    answers = [
        getattr(model.nodes[name], _RESULTS[reaction])["Combo 1"]
        for name, kind in case.supports.items()
        for reaction in REACTIONS[kind]
    ]
    for member in model.members.values():
        answers.append(
            -member.max_axial() if truss else max(member.max_moment("Mz"), -member.min_moment("Mz"))
        )
    return answers
