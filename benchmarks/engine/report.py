"""The figures as Markdown."""

from collections.abc import Iterable, Mapping
from importlib.metadata import version

from benchmarks.engine.cases import SMALL, TITLES
from benchmarks.engine.solvers import ANASTRUCT, FREEBODY, OPENSEES, PEERS, PURE_PYTHON
from benchmarks.machine import machine

Times = Mapping[str, Mapping[str, float]]  # in seconds, by case and then by solver

FRAME_SPEED = 5  # times anaStruct's
COMMAND_SECONDS = 0.5


def setting(differences: Mapping[str, float]) -> str:
    """The hardware, the versions, and how closely the answers agree."""
    peers = ", ".join(f"{name} {version(name)} to {share:.0e}" for name, share in differences.items())
    return f"{machine()} NumPy {version('numpy')}, one thread.\nThe answers agree: {peers}."


def single_models(times: Times) -> str:
    names = [solver.name for solver in (FREEBODY, *PEERS)]
    rows = [[TITLES[case], *(_ms(by[n]) if n in by else "" for n in names)] for case, by in times.items()]
    return _table(["one model, ms", *names], "|---|" + "--:|" * len(names), rows)


def targets(single: Times, batches: Times, command: float) -> str:
    rows = []

    def add(work: str, ours: float, target: str, limit: float) -> None:
        rows.append([work, _ms(ours), target, _ms(limit), "met" if ours < limit else "**missed**"])

    for case, by in batches.items():
        add(f"{TITLES[case]}, each variant of a batch", by[FREEBODY.name], OPENSEES.name, by[OPENSEES.name])
    for case in SMALL:
        by = single[case]
        best = min((peer.name for peer in PURE_PYTHON if peer.name in by), key=by.__getitem__)
        add(f"{TITLES[case]}, alone", by[FREEBODY.name], f"{best}, the best in pure Python", by[best])
    by = single["frame"]
    target = f"{FRAME_SPEED} times {ANASTRUCT.name}'s speed"
    add(TITLES["frame"], by[FREEBODY.name], target, by[ANASTRUCT.name] / FRAME_SPEED)
    add("`freebody solve`, start to finish", command, f"{COMMAND_SECONDS} s", COMMAND_SECONDS)
    return _table(["work", "Freebody, ms", "to beat", "ms", "target"], "|---|--:|---|--:|---|", rows)


def _ms(seconds: float) -> str:
    return f"{seconds * 1000:,.0f}" if seconds >= 0.1 else f"{seconds * 1000:#.3g}"


def _table(headings: list[str], rule: str, rows: Iterable[list[str]]) -> str:
    first, *rest = (f"| {' | '.join(cells)} |" for cells in (headings, *rows))
    return "\n".join([first, rule, *rest])
