"""A truss with cross-braced panels, whose diagonals share the shear or go slack."""

from dataclasses import dataclass

from analysis.approximations.diagonals import panels
from analysis.caching import cached_property
from problems.parts import Sense
from problems.units import Kind
from solutions.errors import Unfit
from solutions.maths import ZERO, Name, number
from solutions.statics import Case, ForceSum
from solutions.statics.planning import Move, Option
from solutions.trusses.equations import is_idle, solve, solve_in_proportion
from solutions.trusses.method import TrussMethod
from solutions.trusses.routes import MOST_CUT, reactions
from solutions.trusses.sections import by_sections
from solutions.trusses.slopes import say_slopes
from solutions.trusses.stages import Reactions, Section, Stage, found_by
from solutions.trusses.truss import is_truss
from solutions.trusses.wording import why


@dataclass(frozen=True, eq=False)
class Panel(Stage):
    """It finds two crossed diagonals, which are the only bars in an equation of one side of a section."""

    option: Option


class Panels(TrussMethod):
    def vet(self) -> None:
        if not is_truss(Case.own(self.board)):
            raise Unfit("Braced panels are worked for a truss: all bars, with loads only at the joints.")
        if missing := set(self.wanted()) - found_by(self.stages()):
            raise Unfit(f"No section or joint gives {min(name.symbol.text for name in missing)} by itself.")

    def stages(self) -> list[Stage]:
        left = [panel for panel in self._panels if self.truss.case.missing(*panel.finds)]
        return by_sections(self.truss, self.wanted(), [panel.option.body for panel in left], left)

    def work(self) -> None:
        """Each panel's chords follow its diagonals. The rest is planned once the slack rods are known."""
        stages = self.stages()
        self._assume()
        self.writer.write([stage for stage in stages if isinstance(stage, Reactions)])
        for panel in (stage for stage in stages if isinstance(stage, Panel)):
            self._diagonals(panel)
            for stage in stages:
                in_this_cut = isinstance(stage, Section) and stage.option.body == panel.option.body
                if in_this_cut and stage.needs <= self.truss.known:
                    self.writer.stage(stage)
        self._panels = []
        super().work()

    @property
    def _shares(self) -> bool:
        return self.board.structure.approximation == "diagonals-share"

    @cached_property
    def _pairs(self) -> list[tuple[Name, ...]]:
        pairs = panels(self.board.variant.numeric.model)
        return [tuple(self.truss.case.unknowns.bar(run.steps[0][0]) for run in pair) for pair in pairs]

    @cached_property
    def _panels(self) -> list[Panel]:
        """Each from its simpler side."""
        truss, held = self.truss, found_by(reactions(self.truss))
        found = []
        for pair in self._pairs:
            bodies = (body for body in truss.sides(MOST_CUT[1]) if truss.held(body).keys() >= set(pair))
            options = [
                o for body in bodies for o in truss.options(body) if o.weights.keys() - held == set(pair)
            ]
            if options:
                option = min(options, key=self._cost)
                found.append(Panel(pair, frozenset(option.weights) - set(pair), option))
        return found

    def _cost(self, option: Option) -> tuple[int, float]:
        """A cut through both chords comes first, as it shows the panel's shear."""
        unasked = option.weights.keys() - set(self.asked.reactions)
        return -len(self.truss.cut(option.body)), option.cost + len(unasked)

    def _assume(self) -> None:
        crossed = "; ".join(map(self.truss.named, self._pairs))
        self.board.step(
            "Assumptions",
            f"A panel with crossed diagonals ({crossed}) has one bar more than statics can find. ",
            "So assume that its two diagonals share the panel’s shear, with forces of equal size:"
            " one in tension and one in compression."
            if self._shares
            else "So assume that the diagonal that would be in compression goes slack, and that the other"
            " carries all of the panel’s shear in tension.",
        )

    def _diagonals(self, panel: Panel) -> None:
        board, truss, option = self.board, self.truss, panel.option
        self.writer.cut(option)
        board.step(f"Diagonals {truss.named(panel.finds)}", why(truss, option))
        say_slopes(truss, [option])
        one, other = panel.finds
        if self._shares:
            board.say("By the assumption, ", other, " = ", -one, ".")
            solve_in_proportion(truss.case, option, one, {other: -one})
            return
        outer = float(number(self._outer(option)))
        taut, slack = (
            (other, one) if outer * (option.weights[one] - option.weights[other]) > 0 else (one, other)
        )
        board.say(
            f"{truss.named([taut])} resists this by pulling. {truss.named([slack])} would have to push,"
            " so it goes slack."
            if outer
            else "So the diagonals have nothing to resist."
        )
        board.find(slack, ZERO)
        solve(truss.case, Move((option,), (taut,)))

    def _outer(self, option: Option) -> Name:
        """The panel's shear, or where its chords are not parallel, the moment about their crossing."""
        truss, balance = self.truss, option.balance
        held = [
            a for name, a in truss.held(option.body).items() if name not in truss.bars and not is_idle(name)
        ]
        total = balance.of([*held, *truss.loads(option.body)])
        if isinstance(balance, ForceSum):
            self.board.say("The panel’s shear is what the outside forces on this part add up to:")
            return self.board.find(Name("V", kind=Kind.FORCE, sense=balance.way.sense), total)
        self.board.say("The moment of the outside forces on this part is:")
        return self.board.find(Name("M", kind=Kind.MOMENT, sense=Sense.COUNTERCLOCKWISE), total)
