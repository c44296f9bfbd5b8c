"""What can act on a piece where a support was taken away or a cut was made."""

from dataclasses import dataclass
from typing import NamedTuple

from analysis.freebodies.headings import Heading, leaving, parallel
from analysis.freebodies.pieces import Piece
from analysis.paths import Vector
from analysis.scalars import agree, floats
from analysis.solver import Model
from analysis.structure import Support


@dataclass(frozen=True)
class Contact:
    """`headings` span all that it can exert. At a hinge to a two-force member, `enough` is along that."""

    at: str  # a node, or a cut bar's name
    kind: str  # a kind of support, or hinge, section, release or bar
    headings: tuple[Heading, ...]
    enough: Heading | None = None


class _Line(NamedTuple):
    vector: Vector
    slope: str = ""


class _Carried(NamedTuple):
    """Forces along up to two lines that cross, and perhaps a couple."""

    lines: tuple[_Line, ...] = ()
    couple: bool = False

    def joined(self, other: "_Carried") -> "_Carried":
        lines = (*self.lines, *other.lines)
        crossing = any(not parallel(lines[0].vector, line.vector) for line in lines[1:])
        return _Carried(_ANY_FORCE if crossing else lines[:1], self.couple or other.couple)

    def shared(self, other: "_Carried") -> "_Carried":
        fewer, more = sorted((self.lines, other.lines), key=len)
        common = len(more) == 2 or (fewer and parallel(fewer[0].vector, more[0].vector))
        return _Carried(fewer if common else (), self.couple and other.couple)

    def headings(self, turn: str = "counterclockwise") -> tuple[Heading, ...]:
        return *(Heading.of(*line) for line in self.lines), *[Heading(turn)] * self.couple


_ANY_FORCE = _Line((1, 0)), _Line((0, 1))


def contacts_of(model: Model, piece: Piece) -> tuple[Contact, ...]:
    layout = model.layout
    found = [
        Contact(support.node, support.kind, _of_support(support).headings())
        for support in model.structure.supports
        if piece.holds(support.node)
    ]
    found += [_at_cut(model, piece, node) for node in piece.cut_nodes]
    for bar in piece.cut_bars:
        slope, vector = leaving(layout, bar.link, int(layout.links[bar.link].end == bar.near))
        found.append(Contact(bar.name, "bar", (Heading.of(vector, slope),)))
    return tuple(found)


def _of_support(support: Support) -> _Carried:
    carried = _Carried()
    for x, y, turn in (restraint.axis for restraint in support.restraints()):
        couple = agree(floats(turn) != 0)
        carried = carried.joined(_Carried(() if couple else (_Line((x, y), support.node),), couple))
    return carried


def _of_end(model: Model, link: int, end: int) -> _Carried:
    """Along a positive N and a positive V, on a piece that stops at this end."""
    slope, (x, y) = leaving(model.layout, link, end)
    released = model.layout.released(link, end)
    lines = {"axial": _Line((-x, -y), slope), "shear": _Line((-y, x), slope)}
    return _Carried(
        tuple(line for action, line in lines.items() if action not in released), "moment" not in released
    )


def _at_cut(model: Model, piece: Piece, node: str) -> Contact:
    """What the piece's ends can take, and the rest of the joint can give."""
    ends, loading = model.layout.ends_at(node), model.loading
    own = [end for end in ends if end[0] in piece.links]
    others = [end for end in ends if end not in own]
    pushed = any(force[0] == node for force in loading.forces)
    given = _Carried(_ANY_FORCE * pushed, any(couple[0] == node for couple in loading.couples))
    if support := model.structure.support_at(node):
        given = given.joined(_of_support(support))
    strut = len(others) == 1 and not given.lines and _is_strut(model, *others[0])
    for end in others:
        given = given.joined(_of_end(model, *end))
    taken = _of_end(model, *own[0])
    for end in own[1:]:
        taken = taken.joined(_of_end(model, *end))
    carried = taken.shared(given)
    _, (x, _) = leaving(model.layout, *own[0])
    if len(carried.lines) == 2 and not carried.couple:
        slope, vector = leaving(model.layout, *others[0])
        return Contact(
            node, "hinge", _Carried(_ANY_FORCE).headings(), Heading.of(vector, slope) if strut else None
        )
    sagging = "clockwise" if agree(floats(x) > 0) else "counterclockwise"
    return Contact(node, "section" if len(carried.lines) == 2 else "release", carried.headings(sagging))


def _is_strut(model: Model, link: int, end: int) -> bool:
    """Whether the link is straight, unloaded and free to turn at its far end too."""
    layout, member = model.layout, model.layout.links[link]
    far = (member.end, member.start)[end]
    support = model.structure.support_at(far)
    turned = (support and support.holds_rotation) or any(node == far for node, _ in model.loading.couples)
    free = "moment" in layout.released(link, 1 - end) or (len(layout.ends_at(far)) == 1 and not turned)
    return free and not member.path.curved and not model.loading.bends(link)
