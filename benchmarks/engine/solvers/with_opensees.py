"""OpenSeesPy, set up as in the truss and portal examples of its manual."""

import openseespy.opensees as ops

from benchmarks.engine.cases import EA, EI, REACTIONS, Answers, Case

_FREEDOMS = {"Rx": 1, "Ry": 2, "Rm": 3}


def solve(case: Case) -> Answers:
    truss = case.kind == "truss"
    freedoms = list(_FREEDOMS)[: 2 if truss else 3]
    tags = {name: tag for tag, name in enumerate(case.nodes, 1)}
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", len(freedoms))
    for name, (x, y) in case.nodes.items():
        ops.node(tags[name], float(x), float(y))
    for name, kind in case.supports.items():
        ops.fix(tags[name], *(int(freedom in REACTIONS[kind]) for freedom in freedoms))
    if truss:
        ops.uniaxialMaterial("Elastic", 1, EA)
    else:
        ops.geomTransf("Linear", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for tag, (a, b) in enumerate(case.members, 1):
        if truss:
            ops.element("Truss", tag, tags[a], tags[b], 1.0, 1)
        else:
            ops.element("elasticBeamColumn", tag, tags[a], tags[b], EA, 1.0, EI, 1)
        if q := case.uniform.get((a, b)):
            ops.eleLoad("-ele", tag, "-type", "-beamUniform", -float(q))
    for name, (x, y) in case.forces.items():
        ops.load(tags[name], *(float(x), float(y), 0.0)[: len(freedoms)])

    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear")
    ops.analysis("Static")
    ops.analyze(1)

    ops.reactions()
    answers = [
        ops.nodeReaction(tags[name], _FREEDOMS[reaction])
        for name, kind in case.supports.items()
        for reaction in REACTIONS[kind]
    ]
    for tag, pair in enumerate(case.members, 1):
        answers.append(ops.basicForce(tag)[0] if truss else _largest_moment(tag, case.uniform.get(pair)))
    return answers


def _largest_moment(tag: int, q: float | None) -> float:
    """OpenSees gives the end forces. The peak between them is where the shear is zero."""
    _, shear, start, _, end_shear, end = ops.eleResponse(tag, "localForce")
    peak = shear * shear / (2 * q) - start if q and shear > 0 and end_shear > 0 else 0
    return max(abs(start), abs(end), abs(peak))
