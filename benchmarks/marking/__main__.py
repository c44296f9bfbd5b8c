"""Mark right, wrong and mistaken answers to every template, and print how each trial came out."""

import random
import statistics
import sys
import time
from collections import Counter, defaultdict
from collections.abc import Mapping

import click

from benchmarks.marking.planting import plant
from benchmarks.marking.typing_answers import spelled, typed
from grader.marking import mark
from grader.results import Result, Verdict
from grader.tolerance import Tolerance
from problems.catalogue import catalogue
from problems.parts import Form, Part
from problems.variant import Variant

_RANDOM_SUBMISSIONS = 3


class Tally:
    def __init__(self, verbose: bool) -> None:
        self.tried: Counter[str] = Counter()
        self.met: Counter[str] = Counter()
        self.seconds: dict[str, list[float]] = defaultdict(list)
        self._verbose = verbose

    def count(self, trial: str, met: bool, wanted: bool, variant: Variant, detail: object) -> None:
        self.tried[trial] += 1
        self.met[trial] += met
        if self._verbose and met != wanted:
            click.echo(f"{trial}: {variant.problem.name} {variant.parameters} {detail}", err=True)

    def timed(self, variant: Variant, answers: Mapping[str, str], kind: str) -> Result:
        """A numeric variant is built and solved afresh, as it is for a submission on the site."""
        start = time.perf_counter()
        problem = variant.problem
        result = mark(variant if problem.symbols else problem.variant_with(variant.parameters), answers)
        self.seconds["in symbols" if problem.symbols else "numeric"].append(
            taken := time.perf_counter() - start
        )
        if not problem.symbols:
            self.seconds[f"numeric, {kind}"].append(taken)
        return result


def right_answers(variant: Variant, tally: Tally) -> None:
    for part in variant.parts:
        for text in dict.fromkeys(spelled(variant, part)):
            result = mark(variant, {part.key: text}).parts[part.key]
            met = result.verdict is Verdict.CORRECT
            tally.count("Right answers marked correct", met, True, variant, (part.key, text, result.feedback))


def near_misses(variant: Variant, tally: Tally) -> None:
    for factor in (0.97, 1.03):
        off = {part.key: _scaled(variant, part, factor) for part in _clearly_wrong(variant, factor)}
        exact = {part.key: _scaled(variant, part, 1) for part in variant.parts if part.form is Form.NUMBER}
        for answers in (off, *(exact | {key: text} for key, text in off.items())):
            for key, result in mark(variant, answers).parts.items():
                if answers.get(key, "") == off.get(key):
                    met = result.verdict is Verdict.CORRECT
                    tally.count("Answers 3 % off marked correct", met, False, variant, (key, answers))


def planted_mistakes(variant: Variant, tally: Tally) -> None:
    keys = {part.key: typed(variant, part, variant.answer(part)) for part in variant.parts}
    for slug, found in plant(variant):
        answers = keys | {p.key: typed(variant, p, found[p.key]) for p in variant.parts if p.key in found}
        result = tally.timed(variant, answers, "planted")
        if any(part.verdict is not Verdict.CORRECT for part in result.parts.values()):
            named = {part.hint.diagnosis for part in result.parts.values()} - {""}
            tally.count(
                f"Planted `{slug}` named, and nothing else", named == {slug}, True, variant, (named, answers)
            )


def random_answers(variant: Variant, tally: Tally, chance: random.Random) -> None:
    """Each is its key times a factor between −3 and 3. All the numbers are random, or one of them."""
    keys = {part.key: typed(variant, part, variant.answer(part)) for part in variant.parts}
    numbers = [part for part in variant.parts if part.form is Form.NUMBER and variant.answer(part) != 0]
    for _ in range(_RANDOM_SUBMISSIONS if numbers else 0):
        for how, parts in (("all", numbers), ("one", [chance.choice(numbers)])):
            wrong = {p.key: typed(variant, p, variant.answer(p), chance.uniform(-3, 3)) for p in parts}
            result = tally.timed(variant, keys | wrong, "random")
            for key in wrong:
                if (part := result.parts[key]).verdict is not Verdict.CORRECT:
                    followed, slug = part.verdict is Verdict.FOLLOW_THROUGH, part.hint.diagnosis
                    tally.count(f"Random ({how}) given a diagnosis", bool(slug), False, variant, (key, slug))
                    tally.count(
                        f"Random ({how}) given follow-through", followed, False, variant, (key, wrong)
                    )


def _clearly_wrong(variant: Variant, factor: float) -> list[Part]:
    """The numbers that the factor takes outside their tolerance."""
    numeric = variant.numeric
    keys = [(part, float(variant.answer(part))) for part in variant.parts if part.form is Form.NUMBER]
    return [part for part, key in keys if not Tolerance.of(numeric, part).accepts(factor * key, key)]


def _scaled(variant: Variant, part: Part, factor: float) -> str:
    key = variant.answer(part)
    exact = key.written() if part.symbols else f"{key / variant.units.per(part.unit):.12g}"
    return f"{factor}*({exact})"


@click.command(help=__doc__)
@click.option("--seeds", default=2, help="Variants of each template.")
@click.option("--only", default="", help="Only the templates whose slug has this in it.")
@click.option("--every", default=1, help="Only every nth template.")
@click.option("--verbose", is_flag=True, help="List each answer that came out otherwise than wanted.")
def main(seeds: int, only: str, every: int, verbose: bool) -> None:
    tally, chance = Tally(verbose), random.Random(1)
    problems = [problem for slug, problem in catalogue().items() if only in slug][::every]
    with click.progressbar(problems, file=sys.stderr) as bar:
        for variant in (problem.variant(seed) for problem in bar for seed in range(seeds)):
            right_answers(variant, tally)
            near_misses(variant, tally)
            planted_mistakes(variant, tally)
            random_answers(variant, tally, chance)
    click.echo(f"{len(problems)} templates, {seeds} variants of each")
    for trial, tried in sorted(tally.tried.items()):
        click.echo(f"{trial:<58}{tally.met[trial]:>7} of {tried:<7}{tally.met[trial] / tried:>7.1%}")
    for kind, seconds in sorted(tally.seconds.items()):
        median, slow = statistics.median(seconds), statistics.quantiles(seconds, n=20)[-1]
        click.echo(
            f"Marking a wrong submission, {kind}: median {median * 1e3:.1f} ms, p95 {slow * 1e3:.1f} ms"
        )


if __name__ == "__main__":
    main()
