"""The benchmark's steps, in order."""

import resource
import time
from collections.abc import Callable
from functools import partial

import click

from benchmarks.engine import agreement, commands, report
from benchmarks.engine.cases import CASES, SMALL
from benchmarks.engine.solvers import FREEBODY, OPENSEES, PEERS
from benchmarks.engine.timing import in_turns

Clock = Callable[[], float]


@click.command()
@click.option("--rounds", default=11, type=click.IntRange(1), show_default=True)
@click.option("--count", default=10_000, type=click.IntRange(1), show_default=True, help="Variants a batch.")
@click.option("--cpu", is_flag=True, help="Count processor time, for a machine that is busy with other work.")
def main(rounds: int, count: int, cpu: bool) -> None:
    """Time Freebody's engine beside other solvers, and print the figures as Markdown."""
    clock = _processor_time if cpu else time.perf_counter
    click.echo("Checking that the answers agree ...", err=True)
    differences = agreement.check(count)
    click.echo("Timing ...", err=True)
    single = {name: _single(name, rounds, clock) for name in CASES}
    batches = {name: _batch(name, count, rounds, clock) for name in SMALL}
    command = in_turns({name: partial(commands.solve_in_new_process, name) for name in SMALL}, rounds, clock)
    setting = report.setting(differences) + f"\nTimes are {'processor time' if cpu else 'by the wall clock'}."
    tables = report.targets(single, batches, max(command.values())), report.single_models(single)
    click.echo("\n\n".join([setting, *tables]))


def _single(name: str, rounds: int, clock: Clock) -> dict[str, float]:
    case, solvers = CASES[name](), [solver for solver in (FREEBODY, *PEERS) if name in solver.cases]
    return in_turns({solver.name: partial(solver.solve, case) for solver in solvers}, rounds, clock)


def _batch(name: str, count: int, rounds: int, clock: Clock) -> dict[str, float]:
    """For each variant. OpenSeesPy is handed the same variants, ready drawn."""
    cases = [
        SMALL[name](**each["parameters"]) for each in commands.records(commands.solve_batch(name, count))
    ]
    works = {
        FREEBODY.name: partial(commands.solve_batch, name, count),
        OPENSEES.name: lambda: [OPENSEES.solve(case) for case in cases],
    }
    return {solver: seconds / count for solver, seconds in in_turns(works, rounds, clock).items()}


def _processor_time() -> float:
    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime
