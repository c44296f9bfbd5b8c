"""Choosing equations as a person does: in an order that leaves one unknown in each. It works in floats."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np

from analysis.layout import Layout
from analysis.scalars import Array
from solutions.maths import Expansion, Name
from solutions.statics.actions import SUM_X, SUM_Y, Action, Balance, ForceSum, MomentSum, Point
from solutions.statics.bodies import Body, whole

_TINY = 1e-9
_MOST_LINES = 4  # of unknown forces on a body, for their crossings to be tried as moment centres


@dataclass(frozen=True, eq=False)
class Option:
    """An equation that could be written. `weights` has each unknown's coefficient."""

    body: Body
    balance: Balance
    weights: dict[Name, float]
    cost: float


class Move(NamedTuple):
    """Equations that are solved together, and what for."""

    options: tuple[Option, ...]
    unknowns: tuple[Name, ...]


def options_on(
    layout: Layout,
    body: Body,
    held: Sequence[Action],
    loads: Sequence[Action],
    balances: Sequence[tuple[Balance, float]] = (),
) -> Iterator[Option]:
    """`held` are the actions that have names, found or not. `balances` replace the usual ones."""
    size = float(layout.size)
    effects = np.array([_effect(action) for action in (*held, *loads)]).reshape(-1, 3)
    for balance, awkward in balances or _balances(layout, body, held):
        row = effects @ balance.weights / (size if isinstance(balance, MomentSum) else 1)
        weights: dict[Name, float] = {}
        for action, weight in zip(held, row, strict=False):
            if isinstance(action.size, Name):
                weights[action.size] = weights.get(action.size, 0) + weight
        weights = {name: weight for name, weight in weights.items() if abs(weight) > _TINY}
        cost = awkward + 0.2 * int((abs(row) > _TINY).sum()) + (body != whole(layout))
        if weights:
            yield Option(body, balance, weights, cost)


def plan(
    options: Sequence[Option], wanted: Collection[Name], known: Collection[Name], drawn: Collection[Body] = ()
) -> list[Move] | None:
    """None if equilibrium does not fix all that is wanted. Bodies that are `drawn` already are preferred."""
    found, moves = set(known), list[Move]()
    while missing := set(wanted) - found:
        last = moves[-1].options[-1].body if moves else None
        open_ = [
            (option, left) for option in options if (left := [n for n in option.weights if n not in found])
        ]
        move = _single(open_, missing, last, drawn) or _pair(open_, missing) or _all_at_once(open_, missing)
        if move is None:
            return None
        moves.append(move)
        found.update(move.unknowns)
    needed, kept = set(wanted), []
    for move in reversed(moves):
        if needed.intersection(move.unknowns):
            kept.append(move)
            needed.update(name for option in move.options for name in option.weights)
    return _by_bodies(kept[::-1], set(known))


def _by_bodies(waiting: list[Move], found: set[Name]) -> list[Move]:
    """In an order that goes back to a body as seldom as it can."""
    ordered: list[Move] = []
    while waiting:
        bodies = dict.fromkeys(move.options[-1].body for move in waiting)
        visits = [visit for body in bodies if (visit := _visit(body, waiting, found))]
        moves, _ = next((visit for visit in visits if visit[1]), visits[0])
        ordered += moves
        found.update(name for move in moves for name in move.unknowns)
        waiting = [move for move in waiting if move not in moves]
    return ordered


def _visit(body: Body, waiting: Sequence[Move], found: set[Name]) -> tuple[list[Move], bool] | None:
    """The moves that could be made on a body now, if any, and whether that finishes with it."""
    own, ready, found = [move for move in waiting if move.options[-1].body == body], [], set(found)
    for move in own:
        if all(option.weights.keys() <= {*found, *move.unknowns} for option in move.options):
            ready.append(move)
            found.update(move.unknowns)
    return (ready, len(ready) == len(own)) if ready else None


_Open = Sequence[tuple[Option, list[Name]]]


def _single(open_: _Open, missing: set[Name], last: Body | None, drawn: Collection[Body]) -> Move | None:
    ready = [(option, left[0]) for option, left in open_ if len(left) == 1]
    if not ready:
        return None
    unknown: dict[Body, set[Name]] = {}
    for option, left in open_:
        unknown.setdefault(option.body, set()).update(left)

    def cost(option: Option) -> float:
        """A body that its own three equations solve is the one to start with, and to stay with."""
        body = option.body
        return option.cost + 2 * (len(unknown[body]) > 3) + 1.5 * (body != last) - 4 * (body in drawn)

    option, name = min(ready, key=lambda each: (each[1] not in missing, cost(each[0])))
    return Move((option,), (name,))


def _pair(open_: _Open, missing: set[Name]) -> Move | None:
    twos = [(option, left) for option, left in open_ if len(left) == 2]
    pairs = [
        Move((one, other), (a, b))
        for (one, (a, b)), (other, left) in combinations(twos, 2)
        if {a, b} == set(left)
        and abs(one.weights[a] * other.weights[b] - one.weights[b] * other.weights[a]) > _TINY
    ]
    return min(
        pairs,
        key=lambda move: (-len(missing & set(move.unknowns)), sum(o.cost for o in move.options)),
        default=None,
    )


def _all_at_once(open_: _Open, missing: set[Name]) -> Move | None:
    """The fewest of the cheapest equations that are as many as their unknowns, and independent."""
    names = list(dict.fromkeys(name for _, left in open_ for name in left))
    chosen: list[Option] = []
    rows: list[list[float]] = []
    for option, _ in sorted(open_, key=lambda each: (len(each[1]), each[0].cost)):
        row = [option.weights.get(name, 0) for name in names]
        if np.linalg.matrix_rank(np.array([*rows, row]), _TINY) > len(rows):
            chosen.append(option)
            rows.append(row)
            used = [name for name, column in zip(names, np.array(rows).T, strict=True) if column.any()]
            if len(used) == len(rows):
                return Move(tuple(chosen), tuple(used))
    return None


def _balances(layout: Layout, body: Body, held: Sequence[Action]) -> Iterator[tuple[Balance, float]]:
    """Each with how much more awkward it is than a sum of x or y forces."""
    nodes = layout.structure.nodes
    yield from ((SUM_X, 0), (SUM_Y, 0))
    forces = [action for action in held if action.way]
    points = body.points(layout)
    for node in points:
        yield MomentSum(nodes[node], node.lstrip("_")), 0.5 + (node.startswith("_"))
    for action in forces:
        if action.way and action.way.oblique:
            yield ForceSum(action.way.left, "⊥"), 1.5
    for one, other in combinations(forces if len(forces) <= _MOST_LINES else (), 2):
        if point := crossing(one, other):
            name = next((node for node, at in nodes.items() if _near(layout, at, point)), None)
            if name not in points:
                yield MomentSum(nodes[name], name) if name else MomentSum(point, ""), 1 if name else 3


def crossing(one: Action, other: Action) -> Point | None:
    """Where the lines of two forces meet."""
    a, b = one.way, other.way
    if not a or not b or abs((complex(b) / complex(a)).imag) < _TINY:
        return None
    along = ((other.at[0] - one.at[0]) * b.y - (other.at[1] - one.at[1]) * b.x) / (a.x * b.y - a.y * b.x)
    x, y = (Expansion.of(start) + along * share for start, share in zip(one.at, (a.x, a.y), strict=True))
    return x.number, y.number  # with no rounding error left where they should be zero


def _near(layout: Layout, a: Point, b: Point) -> bool:
    return all(abs(float(p) - float(q)) < _TINY * float(layout.size) for p, q in zip(a, b, strict=True))


def _effect(action: Action) -> Array:
    if action.way is None:
        return np.array([0, 0, action.turn], dtype=float)
    x, y = (float(Expansion.of(each).number) for each in action.at)
    way = complex(action.way)
    return np.array([way.real, way.imag, x * way.imag - y * way.real])
