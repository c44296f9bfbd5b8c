"""A second method: the textbook stiffness method in 80-digit arithmetic.

With that many digits, huge and tiny springs stand in for rigid members, supports and releases.
"""

import mpmath
from mpmath import matrix, mpf

from analysis.structure import Couple, PointForce
from tests.analysis.random_structures import line_load

RIGID = mpf(10) ** 40
INEXTENSIBLE = mpf(10) ** 22
SLACK = mpf(10) ** -25


@mpmath.workdps(80)
def solve(structure):
    """Each node's (ux, uy, rz), and each support's (Rx, Ry, Rm)."""
    first = {name: 3 * i for i, name in enumerate(structure.nodes)}
    K, P = matrix(3 * len(first)), matrix(3 * len(first), 1)
    for member in structure.members:
        k, p = _member(structure, member)
        places = [first[node] + i for node in (member.start, member.end) for i in range(3)]
        for i, row in enumerate(places):
            P[row] += p[i]
            for j, column in enumerate(places):
                K[row, column] += k[i, j]
    for load in structure.loads:
        if isinstance(load, PointForce):
            P[first[load.node]] += load.force * load.direction.x
            P[first[load.node] + 1] += load.force * load.direction.y
        elif isinstance(load, Couple) and not load.toward:
            P[first[load.node] + 2] += load.moment
    grounds = {support.node: _ground(support) for support in structure.supports}
    for node, (k, move) in grounds.items():
        span = slice(first[node], first[node] + 3)
        K[span, span] += k
        P[span, 0] += k * move
    u = mpmath.lu_solve(K + SLACK * mpmath.eye(K.rows), P)
    moves = {node: u[at : at + 3, 0] for node, at in first.items()}
    reactions = {node: k * (move - moves[node]) for node, (k, move) in grounds.items()}
    return tuple({node: tuple(map(float, v)) for node, v in found.items()} for found in (moves, reactions))


def _ground(support):
    k = mpmath.diag([mpf(support.springs.get(key, 0)) for key in ("kx", "ky", "kr")])
    along = [support.direction.x, support.direction.y, 0]
    x, y, turn = [1, 0, 0], [0, 1, 0], [0, 0, 1]
    held = {"pin": [x, y], "fixed": [x, y, turn], "guide": [along, turn], "spring": []}.get(
        support.kind, [along]
    )
    for axis in map(matrix, held):
        k += RIGID * axis * axis.T
    return k, matrix([support.move.get(key, 0) for key in ("ux", "uy", "rz")])


def _stiffness(stiffness, member, default):
    own = [run.value for run in stiffness.runs if set(run.run) == {member.start, member.end}]
    return mpf(own[-1] if own else stiffness.default or default)


def _member(structure, member):
    chord = mpmath.mpc(*structure.nodes[member.end]) - mpmath.mpc(*structure.nodes[member.start])
    L, along = abs(chord), chord / abs(chord)
    a, b = _stiffness(structure.EA, member, INEXTENSIBLE) / L, _stiffness(structure.EI, member, 1) / L**3
    k = matrix(
        [
            [a, 0, 0, -a, 0, 0],
            [0, 12 * b, 6 * L * b, 0, -12 * b, 6 * L * b],
            [0, 6 * L * b, 4 * L * L * b, 0, -6 * L * b, 2 * L * L * b],
            [-a, 0, 0, a, 0, 0],
            [0, -12 * b, -6 * L * b, 0, 12 * b, -6 * L * b],
            [0, 6 * L * b, 2 * L * L * b, 0, -6 * L * b, 4 * L * L * b],
        ]
    )
    w1, w2 = (line_load(structure, member, x) / along for x in (0, float(L)))
    p = L * matrix(
        [
            (2 * w1 + w2).real / 6,
            (7 * w1 + 3 * w2).imag / 20,
            L * (3 * w1 + 2 * w2).imag / 60,
            (w1 + 2 * w2).real / 6,
            (3 * w1 + 7 * w2).imag / 20,
            -L * (2 * w1 + 3 * w2).imag / 60,
        ]
    )
    turn = matrix(6)
    for at, ends in ((0, (member.start, member.end)), (3, (member.end, member.start))):
        turn[at : at + 3, at : at + 3] = matrix(
            [[along.real, along.imag, 0], [-along.imag, along.real, 0], [0, 0, 1]]
        )
        p[at + 2] += sum(
            c.moment for c in structure.loads if isinstance(c, Couple) and (c.node, c.toward) == ends
        )
    for at, ends in ((0, (member.start, member.end)), (3, (member.end, member.start))):
        frees = {action for r in structure.releases if (r.node, r.toward) == ends for action in r.frees}
        frees |= {"moment"} if member.bar or ends[0] in structure.hinges else set()
        for slot in (at + ("axial", "shear", "moment").index(action) for action in frees):
            share = k[:, slot] / k[slot, slot]
            k, p = k - share * k[slot, :], p - share * p[slot]
    return turn.T * k * turn, turn.T * p
