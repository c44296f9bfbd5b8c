"""The figures beside their targets, as a Markdown table."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

NOTES = """\
Prepared beforehand: accounts and sessions; homework variants, with the values at which their symbols are
tried; answers and their expected marks; an exam's variants, by the code that beat runs a day ahead; the
answers saved in the exam that ends; and the regrade's submissions and preview. Before the first trial, some
students open and answer each problem, untimed.
Submissions are retried and polled as on the page. Read-backs and autosaves before each: {typing}.
Left out: signing in, opening homework pages, static files, TLS and a proxy, the network, the browser's own
time, and any further typing. The pace is the time of a fixed Python loop meanwhile, in ms: less is faster."""


@dataclass
class Row:
    trial: str
    target: str
    measured: str
    met: bool | None = None  # None where there is no target
    faults: Counter[str] = field(default_factory=Counter)  # work lost, doubled or wrongly marked
    pace: float | None = None

    def __str__(self) -> str:
        verdict = "FAILED" if self.faults else {True: "met", False: "missed", None: ""}[self.met]
        measured = f"{self.measured}; {listed(self.faults)}" if self.faults else self.measured
        pace = f"{self.pace:.0f}" if self.pace else ""
        return f"| {self.trial} | {self.target} | {measured} | {pace} | {verdict} |"


def table(rows: Iterable[Row]) -> str:
    return "\n".join(["| trial | target | measured | pace | |", "|---|---|---|--:|---|", *map(str, rows)])


def percentile(times: Iterable[float | None], share: float) -> float:
    """By nearest rank. What never came counts as slowest."""
    ranked = sorted(math.inf if time is None else time for time in times)
    return ranked[math.ceil(share * len(ranked)) - 1] if ranked else math.nan


def spread(times: list[float | None]) -> str:
    median, high, longest = (percentile(times, share) for share in (0.5, 0.95, 1))
    return f"median {median:.2f} s, p95 {high:.2f} s, longest {longest:.2f} s"


def listed(counts: Counter[str]) -> str:
    return ", ".join(f"{count} {what}" for what, count in counts.most_common())


def errors(counts: Counter[str]) -> str:
    return f"{counts.total()} failed requests ({listed(counts)})" if counts else "no errors"
