"""Names the motion of a structure that can move."""

import numpy as np

from analysis.errors import MechanismError
from analysis.linear import null_space
from analysis.scalars import Array, first, floats
from analysis.solver.mesh import Mesh, X, Y

_STILL = 1e-6


def describe(mesh: Mesh, motions: Array) -> MechanismError:
    """The error for a structure with these free motions, one a column. A batch is told by its first."""
    if not mesh.layout.structure.supports:
        return MechanismError("The structure is a mechanism: it has no supports.")
    if whole := _rigid_motion(mesh):
        return MechanismError(f"The structure is a mechanism: its supports let it {whole}.")
    motion = clearest_motion(floats(motions).reshape(-1, *motions.shape[-2:])[0], mesh)
    nodes = mesh.layout.structure.nodes
    moves = {node: complex(motion[mesh.motion(node, X)], motion[mesh.motion(node, Y)]) for node in nodes}
    moving = sorted((n for n in nodes if abs(moves[n]) > _STILL), key=lambda n: -round(abs(moves[n]), 6))
    if not moving:
        return _loose_member(mesh, motion)
    hinges = mesh.layout.structure.hinges
    node = next((node for node in moving if node in hinges), moving[0])
    others = [other for other in nodes if other in moving and other != node]
    company = f", taking {_listed(others)} with it," if others else ""
    joint = "the hinge at" if node in hinges else "the node"
    return MechanismError(
        f"The structure is a mechanism: {joint} {node} can move {_way(moves[node])}{company} "
        "without straining any member.",
        next((release for release in mesh.layout.structure.releases if release.node == node), node),
    )


def clearest_motion(motions: Array, mesh: Mesh) -> Array:
    """Of all the free motions, the one that does most with a single translation."""
    freedom = (motions**2).sum(axis=1) * np.where(mesh.is_turn, _STILL, 1)
    motion = motions @ motions[np.argmax(freedom.round(9))]
    return np.asarray(motion / np.abs(motion).max())


def _rigid_motion(mesh: Mesh) -> str:
    """How the structure can move as one body, if it can."""
    structure, size = mesh.layout.structure, first(mesh.layout.size)
    points = {name: complex(first(x), first(y)) for name, (x, y) in structure.nodes.items()}
    origin = points[structure.supports[0].node]
    rows = []
    for restraint in mesh.restraints:
        x, y, turn = map(first, restraint.axis)
        arm = (points[restraint.node] - origin) / size
        rows.append([x, y, turn + arm.real * y - arm.imag * x])
    holds = np.array(rows)
    if (slides := null_space(holds[:, :2])).size:
        return f"slide {_way(complex(*slides[:, 0]))}"
    if not (turns := null_space(holds)).size:
        return ""
    x, y, turn = turns[:, 0]
    centre = origin + size * complex(-y, x) / turn
    for name, point in points.items():
        if abs(point - centre) < _STILL * size:
            return f"turn about {name}"
    x, y = (round(value, 6) + 0 for value in (centre.real, centre.imag))
    return f"turn about the point ({x:g}, {y:g}), where the reactions' lines meet"


def _loose_member(mesh: Mesh, motion: Array) -> MechanismError:
    moved = np.abs(np.append(motion, 0)[mesh.motions]).max(axis=1)
    link = mesh.layout.links[mesh.elements[int(np.argmax(moved))].link]
    return MechanismError(
        f"The structure is a mechanism: the member {link.start}-{link.end} can move between its releases.",
        next(iter(mesh.layout.structure.releases), None),
    )


def _way(move: complex) -> str:
    if abs(move.imag) < _STILL * abs(move):
        return "horizontally"
    if abs(move.real) < _STILL * abs(move):
        return "vertically"
    return f"at {np.degrees(np.angle(move)) % 180:.3g}° to the x axis"


def _listed(names: list[str]) -> str:
    if len(names) > 6:
        names = [*names[:5], f"{len(names) - 5} more"]
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"
