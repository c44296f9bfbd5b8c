"""The statics of one structure under one set of loads."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from analysis.layout import Layout
from analysis.spans import End
from analysis.structure import Couple, PointForce, Structure
from problems.figures.bodies import Arrow, BodyDrawing, Centre, draw_body
from problems.quantities.wording import capitalised
from solutions.board import Board
from solutions.maths import Name, Term, expand, names_in
from solutions.maths.algebra import Values
from solutions.statics.actions import Action
from solutions.statics.bodies import Body, candidates, node_at
from solutions.statics.loads import loads_on
from solutions.statics.planning import Move, Option, options_on, plan
from solutions.statics.unknowns import Unknowns
from solutions.steps import Step


class Case:
    """It knows what has been found, and where the structure may be cut.

    `structure` is the problem's own unless another is given, such as one with redundants released. `carried`
    has loads of size 1 that stand for a letter, such as a dummy load. What is found then holds it.
    `mark` and `unit` are as `Unknowns` has them.
    """

    def __init__(
        self,
        board: Board,
        structure: Structure | None = None,
        carried: Mapping[Name, Sequence[PointForce | Couple]] | None = None,
        mark: str = "",
        unit: bool = False,
    ) -> None:
        self.board, self.structure, self.unit = board, structure or board.structure, unit
        self.layout = Layout(structure) if structure else board.layout
        self.variant = board.variant.with_structure(structure) if structure else board.variant
        self.carried = carried or {}
        self.unknowns = Unknowns(board, self.layout, mark, unit)
        self.cuts = set(self.unknowns.released_ends)
        self.written: list[Option] = []  # the equations that have been used
        self.asked_in: dict[Body, int] = {}  # the step of each free-body diagram that a question asks for
        self.freed_in: dict[Body, Step] = {}  # the latest step on each body's equilibrium
        self.is_plain: Callable[[Body], bool] = lambda body: True  # whether a part is one to set free
        self._options: dict[Body, list[Option]] = {}
        self._bodies: list[Body] = []
        self._last_drawn: BodyDrawing | None = None

    @classmethod
    def own(cls, board: Board) -> "Case":
        """The problem's structure under its own loads, which all the working shares."""
        return board.kept(cls, lambda: cls(board))

    def reaction(self, node: str, component: str) -> Name:
        """Rx, Ry, Rm or R, as `Unknowns.reactions` has them."""
        return _name(self.unknowns.reactions(node)[component])

    @property
    def reactions(self) -> list[Name]:
        held = (self.unknowns.reactions(support.node) for support in self.structure.supports)
        return [_name(action) for actions in held for action in actions.values()]

    def end(self, end: End) -> dict[str, Name]:
        """The forces on a link's end, as `Unknowns.on_end` has them. From now on it may be cut there."""
        if end not in self.cuts:
            self.cuts.add(end)
            self._bodies = []
        return {key: _name(action) for key, action in self.unknowns.on_end(end).items()}

    def loads(self, body: Body, sample: Values | None = None) -> list[Action]:
        on = partial(loads_on, self.board, self.layout, body, sample=sample or {})
        return [*self._lettered(body), *(action for load in self.structure.loads for action in on(load))]

    def actions(self, body: Body, sample: Values | None = None) -> list[Action]:
        """All that acts on a body, apart from what acts across the cut of its `reach`."""
        return [*self.unknowns.on(body), *self.loads(body, sample)]

    def missing(self, *terms: Term) -> list[Name]:
        """The forces in these terms that have not been found."""
        names = dict.fromkeys(name for each in terms for name in names_in(each))
        return [name for name in names if name in self.unknowns.names and name.value is None]

    def options(self) -> list[Option]:
        """Every equation that a person might write."""
        if not self._bodies:
            self._bodies = list(filter(self.is_plain, candidates(self.layout, self.cuts, self.unknowns.bars)))
        for body in self._bodies:
            if body not in self._options:
                held = list(self.unknowns.on(body))
                self._options[body] = list(options_on(self.layout, body, held, self.loads(body)))
        return [option for body in self._bodies for option in self._options[body]]

    def plan(self, wanted: Iterable[Name]) -> list[Move] | None:
        """How equilibrium gives these forces from what is known, or None if it cannot."""
        if not (missing := self.missing(*wanted)):
            return []
        options = self.options()
        return plan(options, missing, [name for name in self.unknowns.names if name.value], self.asked_in)

    def draw(
        self,
        body: Body,
        more: Iterable[Arrow] = (),
        measured: str = "",
        caption: str = "",
        centre: Centre | None = None,
    ) -> None:
        """Put the body's figure on the board, with the values known by now, and any moment centre."""
        arrows = (*map(partial(self._arrow, body), (*self.unknowns.on(body), *self._lettered(body))), *more)
        stubs = [body.reach.stub] if body.reach else []
        stubs += [arrow.at for arrow in arrows if not isinstance(arrow.at, str) and arrow.at not in stubs]
        drawing = BodyDrawing(body.nodes, body.links, tuple(dict.fromkeys(stubs)), arrows, measured, centre)
        drawing = replace(drawing, unit_load=self.moving_load(body))
        if self.asked_in.get(body) == self.board.now - 1 and drawing == self._last_drawn:
            return  # it stands just above
        self._last_drawn = drawing
        caption = caption or capitalised(body.name(self.layout))
        self.board.picture(partial(draw_body, self.variant, drawing, caption), caption)

    def moving_load(self, body: Body) -> tuple[tuple[str, ...], float] | None:
        """The run of a unit load that travels, and how far along it a figure of the body shows it."""
        return None

    def _lettered(self, body: Body) -> list[Action]:
        return [
            replace(action, size=name, site=load.node)
            for name, loads in self.carried.items()
            for load in loads
            for action in loads_on(self.board, self.layout, body, load, {})
        ]

    def _arrow(self, body: Body, action: Action) -> Arrow:
        name, site = _name(action), action.site
        if not isinstance(site, str) and body.holds((site.link, site.end)):  # the body ends with this link
            site = node_at(self.layout, (site.link, site.end))
        value = expand(name)
        way = complex(action.way) if action.way else 0
        known = None if value.names else value.number
        return Arrow(site, name.symbol, way, action.turn, known, name.kind, applied=name in self.carried)


def _name(action: Action) -> Name:
    assert isinstance(action.size, Name)
    return action.size
