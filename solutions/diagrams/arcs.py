"""Where a section of an arc is, and how the arc slopes there."""

from math import isclose
from typing import Any

import numpy as np

from analysis.paths import Circular
from analysis.scalars import Scalar
from problems.quantities.wording import listed, run_name
from problems.units import Kind
from solutions.board import in_a_list
from solutions.diagrams.resolving import COS, SIN
from solutions.maths import ONE, Call, Expansion, Label, Name, Number, Term, expand, number, signed, worked
from solutions.solving import solve_together
from solutions.statics import Case, Cut
from solutions.statics.actions import Point
from solutions.statics.curved import centre_of

_U = Name("u")
_TAN = Call("tan", Label("θ"))


def locate(cut: Cut, section: str, sloping: bool) -> None:
    """In the current step: the section's height, and if `sloping`, the cosine and the sine of its slope."""
    assert cut.body.reach
    layout, index = cut.case.layout, cut.body.reach.stub.link
    link = layout.links[index]
    nodes = next(arc.nodes for arc in layout.structure.arcs if index in dict(layout.run(*arc.nodes).steps))
    if isinstance(link.path, Circular):
        centre = centre_of(link.path, layout.structure.nodes[link.start])
        _on_a_circle(cut, nodes, Number(link.path.radius), centre, section, sloping)
    else:
        _on_a_parabola(cut, nodes, section, sloping)


def _size(value: Any) -> Term:
    return worked(abs(number(value)))


def _on_a_parabola(cut: Cut, nodes: tuple[str, ...], section: str, sloping: bool) -> None:
    board, origin = cut.case.board, cut.case.structure.nodes[nodes[0]]
    b, c = parabola(cut.case, nodes)
    across = _size(Expansion.of(cut.point[0]) - origin.x)
    at = "At ", _U, " = ", board.amount(across, Kind.LENGTH)
    if section not in (nodes[0], nodes[-1]):
        board.find(Name("y", section, Kind.LENGTH), signed(b) * across + signed(c) * across**2, lead=at)
    if sloping:
        slope = signed(b) + 2 * signed(c) * across
        board.show(Label("dy") / Label("du"), slope, worked(slope), lead=at)
        board.say("The size of that slope is ", _TAN, ", where θ is the tangent's angle to the horizontal.")
        secant = Call("sqrt", 1 + _size(slope) ** 2)
        for call, top, share in zip((COS, SIN), (ONE, _size(slope)), cut.way.shares, strict=True):
            board.show(call, top / secant, share)


def parabola(case: Case, nodes: tuple[str, ...]) -> tuple[Scalar, Scalar]:
    """Its b and c, which are worked out in the current step unless the board has them."""
    return case.board.kept((parabola, nodes), lambda: _fitted(case, nodes))


def _fitted(case: Case, nodes: tuple[str, ...]) -> tuple[Scalar, Scalar]:
    """The b and c of y = bu + cu², from the arc's far end and its hinge or its crown."""
    board, points, (first, *inner, last) = case.board, case.structure.nodes, nodes
    origin, b, c, y = points[first], Name("b"), Name("c"), Name("y")
    guide = max(inner, key=lambda node: (case.layout.is_pinned(node), abs(float(points[node].y - origin.y))))
    board.say(
        ("Let ", _U, f" be the horizontal distance from {first}, and ", y, f" the height above {first}. "),
        ("The parabola ", y, " = ", b * _U + c * _U**2, f" passes through {guide} and {last}."),
    )
    equations = []
    for node in guide, last:
        across, up = _size(points[node].x - origin.x), worked(points[node].y - origin.y)
        board.show(across * b + across**2 * c, up, lead=f"At {node}")
        equations.append(across * b + across**2 * c - up)
    solve_together(board, [b, c], equations, show=False)
    return number(b), number(c)


def _on_a_circle(
    cut: Cut, nodes: tuple[str, ...], radius: Term, centre: Point, section: str, sloping: bool
) -> None:
    board, start = cut.case.board, cut.case.structure.nodes[nodes[0]]
    if board.is_new((locate, nodes)):
        _show_circle(cut.case, nodes, radius, centre)
    dx, dy = (Expansion.of(cut.point[axis]) - centre[axis] for axis in (0, 1))
    across, up = _size(dx), _size(dy)
    board.say(
        (
            "The section is ",
            board.amount(across, Kind.LENGTH),
            " to one side of the centre, so it is ",
            Name("h"),
        ),
        f" {'above' if float(dy.number) > 0 else 'below'} it.",
        " The tangent, at θ to the horizontal, is square to the radius." * sloping,
    )
    board.find(Name("h", section, Kind.LENGTH), Call("sqrt", radius**2 - across**2))
    if (drop := Expansion.of(start.y) - centre[1]) and dy - drop:
        height = signed(dy.number) - signed(drop.number)
        board.find(Name("y", section, Kind.LENGTH), height, note=f"above {nodes[0]}")
    if sloping:
        for call, side, share in zip((COS, SIN), (up, across), cut.way.shares, strict=True):
            board.show(call, side / radius, share)


def _show_circle(case: Case, nodes: tuple[str, ...], radius: Term, centre: Point) -> None:
    """Its radius follows from the chord and the rise, if a node is at the middle of the arc."""
    board, points, run = case.board, case.structure.nodes, case.layout.run(*nodes)
    name, first, last = (
        Name(board.free_letter("r", "ρ"), "", Kind.LENGTH),
        points[nodes[0]],
        points[nodes[-1]],
    )
    halfway = (n for n, d in zip(run.nodes, run.distances, strict=True) if isclose(2 * d, run.length))
    if middle := next(halfway, None):
        dx, dy = (points[middle][axis] - (first[axis] + last[axis]) / 2 for axis in (0, 1))
        half, rise = worked(case.layout.distance(nodes[0], nodes[-1]) / 2), worked(np.sqrt(dx * dx + dy * dy))
        if not expand(half - rise):
            board.say(
                f"The arc is a semicircle on {run_name(run)}, of radius ",
                board.amount(radius, Kind.LENGTH),
                ".",
            )
            return
        board.say(f"The radius follows from half the chord {run_name(run)}, and the rise to {middle}.")
        board.find(name, (half**2 + rise**2) / (2 * rise))
    else:
        board.say(
            f"The circle through {listed(list(nodes))} has the radius ",
            board.amount(radius, Kind.LENGTH),
            ".",
        )
    offsets = (Expansion.of(centre[axis]) - first[axis] for axis in (0, 1))
    ways = [
        (board.amount(_size(offset), Kind.LENGTH), f" {more if float(offset.number) > 0 else less}")
        for offset, more, less in zip(offsets, ("right of", "above"), ("left of", "below"), strict=True)
        if offset
    ]
    board.say("The centre is then ", in_a_list(ways), f" {nodes[0]}.")
