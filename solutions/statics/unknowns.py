"""The forces that statics finds, by name: reactions, bar forces, and what acts on a member's end."""

from collections.abc import Iterator

from analysis.caching import cached_property
from analysis.layout import Layout
from analysis.spans import End, Spans
from analysis.structure import Support
from problems.figures.bodies import Stub
from problems.notation import Symbol
from problems.parts import Sense
from problems.quantities import EndForce
from problems.quantities.free_body import FreeBody
from problems.quantities.reactions import components_of
from problems.quantities.wording import pair_name
from problems.units import Kind
from solutions.board import Board
from solutions.maths import Name
from solutions.statics.actions import Action
from solutions.statics.bodies import Body, node_at
from solutions.statics.ways import RIGHT, UP, Way

BAR_STUB = 0.36  # how much of a cut bar a figure shows


class Unknowns:
    """`mark` ends every subscript, to tell load cases apart. A `unit` case's names have no units."""

    def __init__(self, board: Board, layout: Layout, mark: str = "", unit: bool = False) -> None:
        self._board, self._layout, self.mark, self._unit = board, layout, mark, unit
        self.names: set[Name] = set()
        self._reactions = {support.node: self._of_support(support) for support in layout.structure.supports}
        self._ends: dict[End, dict[str, Action]] = {}
        self._bars: dict[int, Name] = {}

    def reactions(self, node: str) -> dict[str, Action]:
        """By component: Rx, Ry, Rm, or R along an inclined roller or link. Each one's `size` is its name."""
        return self._reactions.get(node, {})

    def bar(self, link: int) -> Name:
        """Tension is positive."""
        if link not in self._bars:
            ends = self._layout.links[link].start, self._layout.links[link].end
            self._bars[link] = self._name(Symbol("N", self._asked_as(link) or _pair(*ends)), Sense.TENSION)
        return self._bars[link]

    def on_end(self, end: End) -> dict[str, Action]:
        """What the joint applies to a link: x and y at a hinge, or else N, V and a clockwise M."""
        if end not in self._ends:
            self._ends[end] = self._of_end(end)
        return self._ends[end]

    def on(self, body: Body) -> Iterator[Action]:
        """All that holds a body."""
        for node in self._layout.structure.nodes:
            yield from self.reactions(node).values() if node in body.nodes else ()
        for end, on_link in body.boundary(self._layout):
            yield from (action if on_link else -action for action in self.on_end(end).values())

    @cached_property
    def bars(self) -> frozenset[int]:
        """The links that are pinned at both ends and loaded nowhere else."""
        layout = self._layout
        lines = {
            link
            for load in layout.structure.loads
            if hasattr(load, "run")
            for link, _ in layout.run(*load.run).steps
        }
        return frozenset(index for index, link in enumerate(layout.links) if link.bar and index not in lines)

    @cached_property
    def released_ends(self) -> frozenset[End]:
        """Where the structure comes apart. A pin stays with one of its members, with any load on it."""
        layout, found, asked = self._layout, set(), set(self._asked_ends())
        for node in layout.structure.nodes:
            ends = [end for end in layout.ends_at(node) if layout.released(*end)]
            hosts = [end for end in ends if end[0] not in self.bars and layout.released(*end) == {"moment"}]
            if hosts and layout.is_pinned(node) and "Rm" not in self.reactions(node):
                ends.remove(min(hosts, key=lambda end: layout.run_along(*end).nodes in asked))
            found.update(ends)
        return frozenset(found)

    def _asked_ends(self) -> Iterator[tuple[str, ...]]:
        """The member ends whose forces a question names, each as its node and the next one."""
        variant = self._board.variant
        for quantity in (part.quantity for part in variant.parts):
            if isinstance(quantity, EndForce):
                yield variant.layout.run(*quantity.run).nodes[:2]
            elif isinstance(quantity, FreeBody):
                piece = quantity.body(variant).piece
                ends = (end for node in piece.cut_nodes for end in variant.layout.ends_at(node))
                yield from (variant.layout.run_along(*end).nodes for end in ends if end[0] in piece.links)

    def _of_support(self, support: Support) -> dict[str, Action]:
        node, found = support.node, {}
        at = self._layout.structure.nodes[node]
        for component in components_of(support):
            if component == "Rm":
                name = self._name(Symbol("M", node), Sense.COUNTERCLOCKWISE, Kind.MOMENT)
                found[component] = Action(name, at, turn=1, site=node)
                continue
            way = {"Rx": RIGHT, "Ry": UP}.get(component) or Way.of(support.direction)
            symbol = (
                Symbol("R", node)
                if component == "R"
                else self._board.conventions.reaction(node, component[1])
            )
            found[component] = Action(self._name(symbol, way.sense), at, way, site=node)
        return found

    def _of_end(self, end: End) -> dict[str, Action]:
        layout, node = self._layout, node_at(self._layout, end)
        link, at = layout.links[end[0]], layout.structure.nodes[node]
        way = leaving(layout, end)
        if end[0] in self.bars:
            far = layout.structure.nodes[link.far_from(node)]
            return {"N": Action(self.bar(end[0]), at, -way, also=far, site=Stub(*end, BAR_STUB))}
        released, pair = layout.released(*end), _pair(node, Spans(layout).starting(end).nodes[-1])
        if released == {"moment"}:
            alone = len(layout.ends_at(node)) == 2 and not self.reactions(node) and end in self.released_ends
            return {
                axis: Action(
                    self._name(Symbol(node, axis if alone else f"{axis},{pair}")), at, along, site=node
                )
                for axis, along in (("x", RIGHT), ("y", UP))
            }
        carried = {
            "axial": ("N", -way, Sense.TENSION, Kind.FORCE),
            "shear": ("V", way.left, Sense.SHEAR, Kind.FORCE),
            "moment": ("M", None, Sense.CLOCKWISE, Kind.MOMENT),
        }
        face = Stub(*end, 0)
        return {
            letter: Action(self._name(Symbol(letter, pair), sense, kind), at, along, -(not along), site=face)
            for action, (letter, along, sense, kind) in carried.items()
            if action not in released
        }

    def _asked_as(self, link: int) -> str:
        """A bar is named the way round that its question has."""
        ends = {self._layout.links[link].start, self._layout.links[link].end}
        runs = (getattr(part.quantity, "run", ()) for part in self._board.variant.parts)
        return next((_pair(*run) for run in runs if len(run) == 2 and set(run) == ends), "")

    def _name(self, symbol: Symbol, sense: Sense = Sense.NONE, kind: Kind = Kind.FORCE) -> Name:
        subscript = ",".join(filter(None, [symbol.subscript.lstrip("_"), self.mark]))
        name = Name(symbol.letter.lstrip("_"), subscript, None if self._unit else kind, sense)
        self.names.add(name)
        return name


def leaving(layout: Layout, end: End) -> Way:
    """The direction in which a link leaves the node at that end."""
    path = layout.links[end[0]].path
    way = Way.along(*(path.tangent(end[1]) if path.curved else (path.dx, path.dy)))
    return -way if end[1] else way


def _pair(start: str, end: str) -> str:
    return pair_name(start.lstrip("_"), end.lstrip("_"))
