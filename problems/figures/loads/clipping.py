"""As much of each load as a piece of the structure holds."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from fractions import Fraction

from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, Scalar, is_exact
from analysis.structure import Couple, DistributedLoad, Formula, Linear, Load
from problems.notation import show


@dataclass(frozen=True)
class Stub:
    """The part of a link that reaches from one of its ends (0 or 1) to a cut, a `share` of its length away.

    Where that is a given distance, `length` has it, so that it can be written in the problem's symbols.
    """

    link: int
    end: int
    share: float
    length: Scalar | None = field(default=None, compare=False)

    @property
    def is_empty(self) -> bool:
        return self.share < SAME_PLACE

    @property
    def is_full(self) -> bool:
        return self.share > 1 - SAME_PLACE

    def nodes(self, layout: Layout) -> tuple[str, ...]:
        """The node that it starts at, and the one that it leads toward."""
        return layout.run_along(self.link, self.end).nodes

    def reach(self, layout: Layout) -> Scalar:
        whole = layout.links[self.link].path.length
        share = Fraction(self.share).limit_denominator(1000) if is_exact(whole) else self.share
        return self.length if is_exact(whole) and self.length is not None else whole * share


@dataclass(frozen=True)
class Held:
    nodes: Collection[str]
    links: Collection[int]
    stubs: Sequence[Stub]

    def has(self, end: tuple[int, int]) -> bool:
        """Whether that end of a link is on the piece."""
        return end[0] in self.links or any((stub.link, stub.end) == end for stub in self.stubs)

    def stubs_of(self, run: Run) -> tuple[Stub | None, Stub | None]:
        """Those that cut a run short: in its first link, and in its last."""
        (first, forward), (last, onward) = run.steps[0], run.steps[-1]
        start, end = self._stub(first, int(forward)), self._stub(last, int(not onward))
        return None if end and first == last else start, end

    def loads(self, layout: Layout, loads: Iterable[Load]) -> tuple[Load, ...]:
        return tuple(part for load in loads for part in self._parts(layout, load))

    def _stub(self, link: int, end: int) -> Stub | None:
        return next((s for s in self.stubs if (s.link, s.end) == (link, end) and not s.is_empty), None)

    def _parts(self, layout: Layout, load: Load) -> Iterator[Load]:
        if isinstance(load, DistributedLoad):
            run = layout.run(*load.run)
            yield from (self._clipped(layout, load, *stretch) for stretch in self._stretches(run))
        elif isinstance(load, Couple) and load.toward:
            yield from [load] * self.has(layout.end_at(load.node, load.toward))
        elif load.node in self.nodes:
            yield load

    def _stretches(self, run: Run) -> list[tuple[int, int]]:
        """For each unbroken part of a run, the places in it of the nodes at its ends, or beyond its cuts."""
        found: list[tuple[int, int]] = []
        runs_on = False
        for step, (link, forward) in enumerate(run.steps):
            starts, ends = (link in self.links or self._stub(link, int(e)) for e in (not forward, forward))
            if starts or ends:
                found.append((found.pop()[0] if runs_on and starts else step, step + 1))
            runs_on = link in self.links or bool(ends and not starts)
        return found

    def _clipped(self, layout: Layout, load: DistributedLoad, first: int, last: int) -> DistributedLoad:
        run, intensity = layout.run(*load.run), load.intensity
        nodes = run.nodes[first : last + 1]
        before, after = self.stubs_of(replace(run, steps=run.steps[first:last]))
        if nodes == run.nodes and not (before or after):
            return load
        start = run.distances[first + 1] - before.reach(layout) if before else run.distances[first]
        end = run.distances[last - 1] + after.reach(layout) if after else run.distances[last]
        if isinstance(intensity, Formula):
            return replace(load, run=nodes, intensity=_shifted(intensity, start, run.distances[first]))
        between = Linear(intensity.at(start, run.length), intensity.at(end, run.length))
        return replace(load, run=nodes, intensity=between)


def _shifted(formula: Formula, start: Scalar, origin: Scalar) -> Formula:
    """It is drawn from `start`, and written with x from the node at `origin`."""
    text = formula.text
    if float(origin):
        text = re.sub(r"\bx\b", f"(x + {show(origin)})", text, flags=re.ASCII)  # x² too
    return Formula(lambda x: formula.function(x + start), text)
