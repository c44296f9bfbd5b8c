"""Choosing sections: the cut that gives most of the bars that are wanted, from its simpler side."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from solutions.maths import Name
from solutions.statics import Body
from solutions.statics.planning import Option
from solutions.trusses.inspection import equal_bars, idle_bars
from solutions.trusses.routes import MOST_CUT, at_joint, reactions, route, single_equations
from solutions.trusses.stages import Joint, Section, Stage, found_by, leading_to, solving
from solutions.trusses.truss import Truss

# In the units of an equation's cost, where a term is 0.2.
_A_REACTION, _ANOTHER_BAR, _A_NEW_BODY = 1.5, 1.2, 1


def by_sections(
    truss: Truss, wanted: Collection[Name], favoured: Sequence[Body] = (), given: Sequence[Stage] = ()
) -> list[Stage]:
    """`favoured` bodies are tried first. It may use the `given` stages, which may need reactions."""
    idle = idle_bars(truss)
    stages: list[Stage] = [*reactions(truss), *idle, *given]
    stages += [stage for stage in equal_bars(truss, idle) if not stage.twin]
    while missing := set(wanted) - (known := truss.known | found_by(stages)):
        chooser = _Chooser(truss, leading_to(stages, wanted), known, favoured)
        more = chooser.direct(missing) or chooser.by_way_of_another(missing)
        if not more:
            return route(truss, wanted, given)
        stages += more
    return leading_to(stages, wanted)


class _Chooser:
    """`known` may be used, though only what the stages `so_far` find has been paid for."""

    def __init__(
        self, truss: Truss, so_far: Sequence[Stage], known: set[Name], favoured: Sequence[Body]
    ) -> None:
        self._truss, self._known, self._favoured = truss, known, favoured
        self._paid = truss.known | found_by(so_far)
        self._drawn = {stage.option.body for stage in so_far if isinstance(stage, Section)}

    def direct(self, missing: set[Name]) -> list[Stage]:
        for bodies in self._tiers():
            if best := self._best(bodies, missing, self._known):
                return best
        return []

    def by_way_of_another(self, missing: set[Name]) -> list[Stage]:
        """One bar that is not asked for, which then lets an equation give some that are."""
        for most in MOST_CUT:
            bodies = [*self._truss.sides(most), *self._truss.joints.values()]
            pairs = [
                [*first, *rest]
                for each in single_equations(self._truss, bodies, self._known)
                if (first := self._from(each.option.body, set(each.finds), self._known))
                and (rest := self._best(bodies, missing, self._known | found_by(first)))
            ]
            if pairs:
                return min(pairs, key=lambda stages: self._rank(stages, missing))
        return []

    def _tiers(self) -> Iterator[Iterable[Body]]:
        """Three bars are cut if that will do. More may be, where the others meet at a point or are known."""
        yield self._favoured
        yield self._truss.sides(MOST_CUT[0])
        yield [*self._truss.sides(MOST_CUT[1]), *self._truss.joints.values()]

    def _best(self, bodies: Iterable[Body], missing: set[Name], known: set[Name]) -> list[Stage]:
        offers = (
            self._from(body, missing, known) for body in bodies if missing & self._truss.held(body).keys()
        )
        return min(filter(None, offers), key=lambda stages: self._rank(stages, missing), default=[])

    def _from(self, body: Body, missing: set[Name], known: set[Name]) -> list[Stage]:
        """All that is missing and that one body gives."""
        truss, stages = self._truss, list[Stage]()
        if not body.links:
            [node] = body.nodes
            joint = at_joint(truss, node, known, odd=True)
            return [joint] if joint and missing.intersection(joint.finds) else []
        while True:
            known = known | found_by(stages)
            ready = [
                solving(option, *left)
                for option in truss.options(body)
                if len(left := option.weights.keys() - known) == 1 and left <= missing
            ]
            if not ready:
                return stages
            stages.append(min(ready, key=lambda stage: self._cost(stage.option)))

    def _cost(self, option: Option) -> float:
        """An equation with no other bar in it is better, as it carries no earlier slip along."""
        return option.cost + _ANOTHER_BAR * len(option.weights.keys() & self._truss.bars.keys())

    def _rank(self, stages: Sequence[Stage], missing: set[Name]) -> tuple[int, float]:
        sections = [stage.option for stage in stages if isinstance(stage, Section)]
        joints = [stage for stage in stages if isinstance(stage, Joint)]
        unpaid = {name for stage in stages for name in stage.needs} - self._paid - found_by(stages)
        held = (self._truss.case.unknowns.reactions(node).values() for node in self._truss.nodes)
        names = ({action.size for action in actions} for actions in held)
        supports = [each for each in names if each & unpaid and not each & self._paid]
        bodies = {option.body for option in sections} - self._drawn
        cost = sum(map(self._cost, sections))
        cost += sum(2 + _ANOTHER_BAR * len(stage.needs & self._truss.bars.keys()) for stage in joints)
        cost += _A_REACTION * len(supports) + 0.2 * len(unpaid) + _A_NEW_BODY * (len(bodies) + len(joints))
        return -len(missing & found_by(stages)), cost + sum(0.01 * len(body.nodes) for body in bodies)
