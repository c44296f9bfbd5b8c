"""anaStruct, with its default settings."""

from anastruct import SystemElements

from benchmarks.engine.cases import EA, EI, REACTIONS, Answers, Case

_RESULTS = {"Rx": ("Fx", -1), "Ry": ("Fy", -1), "Rm": ("Tz", -1)}  # with the sign that makes it ours


def solve(case: Case) -> Answers:
    system = SystemElements(EA=EA, EI=EI)
    add = system.add_truss_element if case.kind == "truss" else system.add_element
    elements = {pair: add([case.nodes[name] for name in pair]) for pair in case.members}
    ids = {name: system.find_node_id(case.nodes[name]) for name in (*case.supports, *case.forces)}
    supports = {
        "pin": system.add_support_hinged,
        "roller": system.add_support_roll,
        "fixed": system.add_support_fixed,
    }
    for name, kind in case.supports.items():
        supports[kind](ids[name])
    for name, (x, y) in case.forces.items():
        system.point_load(ids[name], Fx=x, Fy=y)
    for pair, q in case.uniform.items():
        system.q_load(-q, elements[pair])
    system.solve()

    answers = []
    for name, kind in case.supports.items():
        results = system.get_node_results_system(ids[name])
        answers += [results[key] * sign for key, sign in map(_RESULTS.get, REACTIONS[kind])]
    for element in elements.values():
        results = system.get_element_results(element)
        answers.append(results["Nmax"] if case.kind == "truss" else max(results["Mmax"], -results["Mmin"]))
    return answers
