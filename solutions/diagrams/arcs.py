"""Where a section of an arc is, and how the arc slopes there."""

from analysis.paths import Circular, Parabolic
from analysis.scalars import Scalar
from problems.quantities.wording import listed
from problems.units import Kind
from solutions.board import Board
from solutions.diagrams.resolving import COS, SIN
from solutions.maths import ONE, Call, Expansion, Label, Name, Number, Term, expand, number, signed, worked
from solutions.solving import solve_together
from solutions.statics import Cut
from solutions.statics.curved import centre_of

_TAN = Call("tan", Label("θ"))


def locate(cut: Cut, section: str, sloping: bool) -> None:
    """In the current step: the section's height, and if `sloping`, the cosine and the sine of its slope."""
    assert cut.body.reach
    layout = cut.case.layout
    link = layout.links[cut.body.reach.stub.link]
    arc = next(arc for arc in layout.structure.arcs if _holds(cut, arc.nodes))
    if isinstance(link.path, Parabolic):
        _on_a_parabola(cut, arc.nodes, link.path.bow, section, sloping)
    elif isinstance(link.path, Circular):
        centre = centre_of(link.path, layout.structure.nodes[link.start])
        _on_a_circle(cut, arc.nodes, link.path.radius, centre, section, sloping)


def _holds(cut: Cut, nodes: tuple[str, ...]) -> bool:
    assert cut.body.reach
    return any(link == cut.body.reach.stub.link for link, _ in cut.case.layout.run(*nodes).steps)


def _first_time(board: Board, nodes: tuple[str, ...]) -> bool:
    seen: set[tuple[str, ...]] = board.kept(locate, set)
    first = nodes not in seen
    seen.add(nodes)
    return first


def _size(value: Scalar) -> Term:
    length = number(value)
    return worked(-length if float(length) < 0 else length)


def _on_a_parabola(cut: Cut, nodes: tuple[str, ...], bow: Scalar, section: str, sloping: bool) -> None:
    """As y = bu + cu², from the node at which the arc starts."""
    board, points = cut.case.board, cut.case.structure.nodes
    origin, far = points[nodes[0]], points[nodes[-1]]
    way = 1 if float(far.x - origin.x) > 0 else -1
    u, y = Name("u"), Name("y")
    b, c = board.kept((locate, nodes), lambda: (Name("b"), Name("c")))
    if _first_time(board, nodes):
        hinges = [node for node in nodes[1:-1] if cut.case.layout.is_pinned(node)]
        guides = (hinges or [max(nodes[1:-1], key=lambda node: -float(points[node].y * bow))])[0], nodes[-1]
        board.say(
            "Let ", u, f" be the horizontal distance from {nodes[0]}, and ", y, f" the height above {nodes[0]}. ",
            "The parabola ", y, " = ", b * u + c * u**2, f" passes through {listed(list(guides))}.",
        )  # fmt: skip
        equations = []
        for node in guides:
            across, up = _size(points[node].x - origin.x), worked(points[node].y - origin.y)
            board.show(across * b + across**2 * c, up, lead=f"At {node}")
            equations.append(across * b + across**2 * c - up)
        solve_together(board, [b, c], equations, show=False)
    across = worked((Expansion.of(cut.point[0]) - origin.x) * way)
    at = "At ", u, " = ", board.amount(across, Kind.LENGTH)
    if expand(across) and section not in nodes[:: len(nodes) - 1]:
        board.find(Name("y", section, Kind.LENGTH), b * across + c * across**2, lead=at)
    if sloping:
        slope = b + 2 * c * across
        board.show(
            _TAN,
            Label("dy") / Label("du"),
            worked(b) + 2 * signed(number(c)) * across,
            worked(slope),
            lead=at,
        )
        secant = Call("sqrt", 1 + _size(slope) ** 2)
        for call, top, share in zip((COS, SIN), (ONE, _size(slope)), cut.way.shares, strict=True):
            board.show(
                call if float(number(slope)) > 0 or call is COS else Call("abs", call), top / secant, share
            )


def _on_a_circle(
    cut: Cut,
    nodes: tuple[str, ...],
    radius: Scalar,
    centre: tuple[Scalar, Scalar],
    section: str,
    sloping: bool,
) -> None:
    board, size = cut.case.board, Number(radius)
    if _first_time(board, nodes):
        _show_radius(cut, nodes, radius)
    across, up = (_size(Expansion.of(cut.point[axis]) - centre[axis]) for axis in (0, 1))
    board.say(
        "The section is ", board.amount(across, Kind.LENGTH), " to one side of the circle's centre. Let ",
        Name("h"), " be their difference in height.", " The tangent is at right angles to the radius." * sloping,
    )  # fmt: skip
    board.find(Name("h", section, Kind.LENGTH), Call("sqrt", size**2 - across**2))
    rise = Expansion.of(cut.point[1]) - (start := cut.case.structure.nodes[nodes[0]]).y
    if rise and (drop := Expansion.of(start.y) - centre[1]):
        over = up if float(number(rise + drop)) > 0 else -up
        board.find(Name("y", section, Kind.LENGTH), over - signed(drop.number), note=f"above {nodes[0]}")
    for call, side, share in zip((COS, SIN), (up, across), cut.way.shares, strict=True) if sloping else ():
        board.show(call, side / size, share)


def _show_radius(cut: Cut, nodes: tuple[str, ...], radius: Scalar) -> None:
    """From the chord, and how far the middle of the arc stands from it."""
    board, layout = cut.case.board, cut.case.layout
    half = layout.distance(nodes[0], nodes[-1]) / 2
    name = Name(board.free_letter("R", "r", "ρ"), "", Kind.LENGTH)
    points, run = layout.structure.nodes, layout.run(*nodes)
    middle = next(
        (
            n
            for n, d in zip(run.nodes, run.distances, strict=True)
            if abs(float(2 * d / run.length) - 1) < 1e-9
        ),
        None,
    )
    if middle is None:
        board.say(
            f"The circle through {listed(list(nodes))} has the radius ",
            name,
            " = ",
            board.amount(radius, Kind.LENGTH),
            ".",
        )
        return
    dx, dy = (
        points[middle][axis] - (points[nodes[0]][axis] + points[nodes[-1]][axis]) / 2 for axis in (0, 1)
    )
    rise = worked(Call("sqrt", worked(dx * dx + dy * dy)))
    board.say(
        f"The circle's radius follows from half the chord {nodes[0]}{nodes[-1]} and the rise to {middle}."
    )
    board.find(name, (Number(half) ** 2 + rise**2) / (2 * rise))
    if not expand(points[nodes[0]].y - points[nodes[-1]].y) and (depth := expand(name) - expand(rise)):
        side = "below" if float(depth.number) * float(dy) > 0 else "above"
        board.say(
            "Its centre is ",
            board.amount(_size(depth), Kind.LENGTH),
            f" {side} the chord, the radius less the rise.",
        )
