"""Solve every template and example by hand method, and hold each solution to the solver and to its print."""

import statistics
import time
import traceback
from collections import Counter, defaultdict

import click

from solutions import Unfit, fitting_methods
from tests.solutions.audit import audit, problems, unaided


@click.command(help=__doc__)
@click.option("--seeds", default=0, help="Variants of each template, beside its example.")
@click.option("--only", default="", help="Only the problems whose name has one of these in it: a,b.")
@click.option("--method", default="", help="Only this method. Without it, every one that fits.")
@click.option("--verbose", is_flag=True, help="Show the traceback of each fault.")
def main(seeds: int, only: str, method: str, verbose: bool) -> None:
    tried, sound, seconds = Counter[str](), Counter[str](), defaultdict[str, list[float]](list)
    for name, problem in problems().items():
        if not any(word in name for word in only.split(",")):
            continue
        for seed in [None, *range(seeds if problem.varies else 0)]:
            variant = problem.variant(seed)
            fitting = fitting_methods(variant)
            if not fitting and not method:
                click.echo(f"{name} {seed}: no method fits")
            for each in (each for each in fitting if method in ("", each)):
                tried[each] += 1
                try:
                    start = time.process_time()
                    unaided(variant, each)
                    seconds[each].append(time.process_time() - start)
                    audit(variant, each)
                    sound[each] += 1
                except Exception as fault:
                    kind = "" if isinstance(fault, AssertionError | Unfit) else f"{type(fault).__name__}: "
                    click.echo(f"{name} {seed} {each}: {kind}{str(fault)[:300]}")
                    if verbose:
                        traceback.print_exc()
    for each, count in tried.items():
        taken = seconds[each] or [0]
        times = f"median {statistics.median(taken) * 1e3:.0f} ms, slowest {max(taken) * 1e3:.0f} ms"
        click.echo(f"{each:<22}{sound[each]:>6} of {count:<6} {times}")


if __name__ == "__main__":
    main()
