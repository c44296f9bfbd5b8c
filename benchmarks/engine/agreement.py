"""Nothing is timed until the solvers agree."""

import click

from benchmarks.engine import commands
from benchmarks.engine.cases import CASES, SMALL, Answers
from benchmarks.engine.solvers import FREEBODY, OPENSEES, PEERS, Solver


def check(count: int) -> dict[str, float]:
    """Each peer's largest difference from Freebody, as a share of the largest answer."""
    worst = dict.fromkeys((peer.name for peer in PEERS), 0.0)

    def compare(peer: Solver, theirs: Answers, ours: Answers, what: str) -> None:
        scale = max(map(abs, ours))
        for index, (a, b) in enumerate(zip(theirs, ours, strict=True), 1):
            if not abs(a - b) <= peer.tolerance * scale:
                raise click.ClickException(
                    f"Answer {index} of {what}: {peer.name} has {a}, and Freebody {b}."
                )
            worst[peer.name] = max(worst[peer.name], abs(a - b) / scale)

    for name, make in CASES.items():
        ours = FREEBODY.solve(make())
        for peer in PEERS:
            if name in peer.cases:
                compare(peer, peer.solve(make()), ours, f"the {name}")
    for name, make in SMALL.items():
        for seed, record in enumerate(commands.records(commands.solve_batch(name, count))):
            theirs = OPENSEES.solve(make(**record["parameters"]))
            compare(OPENSEES, theirs, list(record["answers"].values()), f"seed {seed} of the {name}")
    return worst
