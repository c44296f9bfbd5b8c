"""The forces in bars: by inspection, joint by joint, and by sections."""

from collections.abc import Iterable

from solutions.statics import Case, find
from solutions.trusses.routes import route
from solutions.trusses.truss import Truss, is_truss
from solutions.trusses.writing import Writer, write_briefly

__all__ = ["find_bars", "is_truss"]


def find_bars(case: Case, links: Iterable[int], brief: bool = False) -> None:
    """In steps of their own, starting from what is known. If `brief`, in one step and with no figures.

    A truss is taken by joints, with a section where no joint is left. In any other structure, a bar's force
    comes from the free bodies that it holds.
    """
    wanted = case.missing(*map(case.unknowns.bar, links))
    if wanted and is_truss(case):
        truss = Truss.of(case)
        stages = route(truss, wanted)
        if brief:
            write_briefly(truss, stages)
        else:
            Writer(truss).write(stages)
    find(case, wanted)
