"""Each expected weight is a coefficient of the equilibrium equation written out beside it."""

import pytest

from analysis.freebodies import Force, relations, section_forces
from analysis.layout import Layout
from analysis.solver import Model
from analysis.structure import Direction, Member, Point, PointForce, Structure, Support


def layout(kind, nodes, supports, members="", hinges=()):
    points = {name: Point(*xy) for name, xy in nodes.items()}
    held = tuple(s if isinstance(s, Support) else Support(*s.split()) for s in supports)
    return Layout(Structure(kind, points, tuple(Member(*m) for m in members.split()), hinges, supports=held))


def up(node):
    return [Force(node, (0, 1, 0))]


def right(node):
    return [Force(node, (1, 0, 0))]


def section(layout, name, run, x=0.0):
    return section_forces(layout, name, layout.run(*run), x)


def ways(layout, target, **given):
    return [relation.weights for relation in relations(layout, target[0], given)]


def one(**weights):
    return pytest.approx(weights)


BEAM = layout("beam", {"A": (0, 0), "C": (2, 0), "B": (6, 0), "D": (8, 0)}, ["A pin", "B roller"])
GERBER = layout("beam", {"A": (0, 0), "H": (3, 0), "B": (7, 0)}, ["A fixed", "B roller"], hinges=("H",))
WARREN = layout(
    "truss",
    {"A": (0, 0), "B": (6, 0), "C": (12, 0), "D": (3, 4), "E": (9, 4)},
    ["A pin", "C roller"],
    "AB BC AD DB BE EC DE",
)
PORTAL = layout(
    "frame",
    {"A": (0, 0), "B": (0, 4), "H": (3, 4), "C": (8, 4), "D": (8, 0)},
    ["A pin", "D pin"],
    "AB BC CD",
    ("H",),
)


def test_a_reaction_follows_from_the_other_by_vertical_forces():
    assert ways(BEAM, up("B"), Ay=up("A")) == [one(Ay=-1)]


def test_section_forces_follow_from_either_side_of_the_cut():
    reactions = {"Ay": up("A"), "By": up("B")}
    moments = ways(BEAM, section(BEAM, "M", "AD", 2.5), **reactions)
    assert moments in ([one(Ay=2.5), one(By=3.5)], [one(By=3.5), one(Ay=2.5)])
    assert ways(BEAM, section(BEAM, "V", "AD", 2.5), By=up("B")) == [one(By=-1)]


def test_a_reversed_run_turns_the_moment_and_not_the_shear():
    assert ways(BEAM, section(BEAM, "M", "DA", 5.5), Ay=up("A")) == [one(Ay=-2.5)]
    assert ways(BEAM, section(BEAM, "V", "DA", 5.5), Ay=up("A")) == [one(Ay=1)]


@pytest.mark.parametrize("start", [1, 2, 3])
def test_a_moment_grows_by_the_area_of_the_shear(start):
    given = {name: section(BEAM, name, "AD", start) for name in "VM"}
    assert one(M=1, V=5 - start) in ways(BEAM, section(BEAM, "M", "AD", 5), **given)


def test_nothing_follows_from_a_force_that_is_in_no_equation_with_it():
    assert ways(BEAM, section(BEAM, "M", "AD", 3), Ax=right("A")) == []
    assert ways(BEAM, right("B"), Ax=right("A")) == []  # a roller has no such reaction


def test_moments_about_a_hinge():
    # Left of the hinge: MA − 3 Ay + loads = 0.
    found = relations(GERBER, Force("A", (0, 0, 1)), {"Ay": up("A")})
    assert any(way.weights == one(Ay=3) and "B" not in way.body for way in found)
    assert one(Ay=3 / 4) in ways(PORTAL, right("A"), Ay=up("A"))  # 4 Ax − 3 Ay + loads = 0


def test_the_shear_at_a_hinge_passes_to_the_supports():
    shear = section(GERBER, "V", "AB", 3)
    assert one(V=-1) in ways(GERBER, up("B"), V=shear)
    assert one(V=1) in ways(GERBER, up("A"), V=shear)


def test_a_moment_in_a_frame():
    assert one(Ax=-4, Ay=2) in ways(PORTAL, section(PORTAL, "M", "BC", 2), Ax=right("A"), Ay=up("A"))
    assert one(M=1) in ways(PORTAL, section(PORTAL, "M", "BC"), M=section(PORTAL, "M", "AB", 4))


def test_a_truss_by_joints_and_by_a_section():
    ad, ab, de = (section(WARREN, "N", bar) for bar in ("AD", "AB", "DE"))
    assert one(Ay=-5 / 4) in ways(WARREN, ad, Ay=up("A"))  # Ay + 4/5 AD = 0
    assert one(AD=-3 / 5) in ways(WARREN, ab, AD=ad)  # Ax + AB + 3/5 AD = 0
    assert one(Ay=-6 / 4) in ways(WARREN, de, Ay=up("A"))  # about B: 6 Ay + 4 DE + loads = 0


def test_components_of_an_inclined_roller():
    roller = Support("B", "roller", Direction.from_vector(3, 4))
    beam = layout("beam", {"A": (0, 0), "B": (6, 0)}, ["A pin", roller])
    assert one(By=3 / 4) in ways(beam, right("B"), By=up("B"))
    assert one(R=-3 / 5) in ways(beam, right("A"), R=[Force("B", (0.6, 0.8, 0))])


TIED = layout(
    "frame",
    {"A": (0, 0), "B": (1, 4), "C": (5, 6), "D": (9, 4), "E": (9, -1), "F": (12, 4)},
    ["A fixed", Support("E", "roller", Direction.from_angle(60))],
    "BA BC DC DE DF BD",
    ("C",),
)


@pytest.mark.parametrize("shape", [BEAM, GERBER, WARREN, PORTAL, TIED])
def test_the_solvers_forces_obey_every_relation_of_an_unloaded_body(shape):
    model = Model(shape.structure)
    cases = {
        node: model.solve([PointForce(node, 1, Direction.from_angle(50))]) for node in shape.structure.nodes
    }
    forces, values = {}, {}
    for support in shape.structure.supports:
        for index, axis in enumerate([(1, 0, 0), (0, 1, 0), (0, 0, 1)]):
            name = f"R{index}{support.node}"
            forces[name] = [Force(support.node, axis)]
            values[name] = {node: case.reaction(support.node)[index] for node, case in cases.items()}
    for link in shape.links:
        for action in "NVM":
            name, run = action + link.end + link.start, shape.run(link.end, link.start)
            forces[name] = section_forces(shape, action, run, 0.7)
            values[name] = {node: case.function(action, run).at(0.7) for node, case in cases.items()}
    checked = 0
    for name, (target,) in forces.items():
        for relation in relations(shape, target, {key: at for key, at in forces.items() if key != name}):
            for node in set(cases) - relation.body:
                implied = relation.shift({key: value[node] for key, value in values.items()})
                assert implied == pytest.approx(values[name][node], abs=1e-7), (name, relation)
                checked += 1
    assert checked > 10
