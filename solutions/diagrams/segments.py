"""The stretches of a run along which N, V and M each keep one formula."""

from itertools import pairwise
from typing import NamedTuple

from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.structure import DistributedLoad
from problems.quantities.wording import pair_name, run_name
from solutions.statics import Case


class Segment(NamedTuple):
    """From the run's node number `first` to its node number `last`."""

    run: Run
    first: int
    last: int
    number: int

    @property
    def start(self) -> Scalar:
        return self.run.distances[self.first]

    @property
    def end(self) -> Scalar:
        return self.run.distances[self.last]

    @property
    def nodes(self) -> tuple[str, str]:
        return self.run.nodes[self.first], self.run.nodes[self.last]

    @property
    def name(self) -> str:
        """BC, or where a node has no name in the figure, its number along the run: 2 of AD."""
        if any(node.startswith("_") for node in self.nodes):
            return f"{self.number} of {run_name(self.run)}"
        return pair_name(*self.nodes)


def segments(case: Case, run: Run) -> list[Segment]:
    """They run on through a node that only names a section."""
    inner = [index for index, node in enumerate(run.nodes[1:-1], 1) if _is_a_break(case, node)]
    stretches = pairwise([0, *inner, len(run.steps)])
    return [Segment(run, first, last, number) for number, (first, last) in enumerate(stretches, 1)]


def _is_a_break(case: Case, node: str) -> bool:
    ends = case.layout.ends_at(node)
    if len(ends) != 2 or case.structure.support_at(node) or any(case.layout.released(*end) for end in ends):
        return True
    loads = [*case.structure.loads, *(load for loads in case.carried.values() for load in loads)]
    return any(
        node in (load.run[0], load.run[-1]) if isinstance(load, DistributedLoad) else load.node == node
        for load in loads
    )
