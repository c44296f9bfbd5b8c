"""Spans as the hand methods see them: straight members from one joint or support to the next."""

from collections.abc import Container, Iterator

import numpy as np

from analysis.layout import Layout
from analysis.runs import Run
from analysis.scalars import SAME_PLACE, agree, floats

End = tuple[int, int]  # a link, and 0 for its start or 1 for its end


def joined_to(layout: Layout, node: str, cut: Container[int]) -> set[str]:
    """The nodes that stay joined to `node`, itself included, when those links are cut."""
    found, pending = {node}, [node]
    while pending:
        here = pending.pop()
        beyond = {layout.links[link].far_from(here) for link, _ in layout.ends_at(here) if link not in cut}
        pending += beyond - found
        found |= beyond
    return found


class Spans:
    def __init__(self, layout: Layout) -> None:
        self._layout = layout

    def is_joint(self, node: str) -> bool:
        """Whether spans end here. They pass through a node that only carries a load or names a section."""
        layout = self._layout
        ends = layout.ends_at(node)
        if len(ends) != 2 or layout.structure.support_at(node) or any(layout.released(*end) for end in ends):
            return True
        a, b = (layout.links[link].path for link, _ in ends)
        if a.curved or b.curved:
            return True
        return agree(np.abs(floats(a.dx * b.dy - a.dy * b.dx)) > SAME_PLACE * floats(a.chord * b.chord))

    def starting(self, end: End) -> Run:
        """The span that leaves a joint by this end of a link."""
        layout = self._layout
        first = layout.run_along(*end)
        link, node = end[0], first.nodes[-1]
        while not self.is_joint(node):
            link = next(other for other, _ in layout.ends_at(node) if other != link)
            node = layout.links[link].far_from(node)
        return first if link == end[0] else layout.run(first.nodes[0], node)

    def all(self) -> Iterator[Run]:
        seen: set[int] = set()
        for node in filter(self.is_joint, self._layout.structure.nodes):
            for end in self._layout.ends_at(node):
                if end[0] not in seen:
                    span = self.starting(end)
                    seen.update(link for link, _ in span.steps)
                    yield span

    def hangs_from_start(self, span: Run) -> bool:
        """Whether nothing beyond the span's far end reaches a support, or comes back, except through it."""
        beyond = joined_to(self._layout, span.nodes[-1], {link for link, _ in span.steps})
        return span.nodes[0] not in beyond and not any(map(self._layout.structure.support_at, beyond))

    def overhangs(self, span: Run) -> bool:
        return self.hangs_from_start(span) or self.hangs_from_start(self.reversed(span))

    def reversed(self, span: Run) -> Run:
        link, forward = span.steps[-1]
        return self.starting((link, int(forward)))
