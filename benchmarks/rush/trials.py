"""The trials. `scale` multiplies both the students and the seconds, so each keeps its rate."""

import asyncio
import math
import random
import time
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial

from benchmarks.rush.load import Burst, Event, burst, call, open_pages, prepare, wait_for
from benchmarks.rush.plans import Sheet
from benchmarks.rush.report import Row, errors, percentile, spread
from benchmarks.rush.students import Crowd
from benchmarks.stack.site import Site

PROMPT = 1  # second
_RATES = 5, 8, 10, 12, 15, 20, 25, 30, 40, 50, 60, 80, 100, 130, 160  # submissions a second
_STEP = 15  # seconds at each

Steps = list[tuple[str, dict[str, str] | None]]  # addresses, each with its form if it is posted


@dataclass
class Trials:
    site: Site
    scale: float = 1
    typing: int = 1
    _stock: list[Sheet] = field(default_factory=list)

    def warm_up(self) -> None:
        """A site on which a class is about to submit has served and marked its problems before."""
        open_pages(self.site, self._sheets(self._scaled(240)))
        self._burst(self._scaled(96), 20 * self.scale)

    def exam(self) -> Row:
        size, seconds = self._scaled(500), 10 * self.scale
        exam = prepare(self.site, "unopened_exam", size)
        times, failed = self._visits(exam.sessions, seconds, [(f"{exam.path}start/", {})])
        return Row(
            f"{size} students open an exam in {seconds:g} s",
            "p95 under 1 s, no errors",
            f"{spread(times)}; {errors(failed)}",
            percentile(times, 0.95) < PROMPT and not failed,
        )

    def submissions(self) -> Row:
        size, seconds = self._scaled(1000), 60 * self.scale
        result = self._burst(size, seconds)
        return Row(
            f"{size:,} students make {2 * size:,} submissions in {seconds:g} s, half of them wrong",
            "p95 to a visible mark under 1 s",
            f"{spread(result.seen)}; {errors(result.errors)}",
            percentile(result.seen, 0.95) < PROMPT and not result.errors,
            result.faults,
        )

    def faults(self) -> Row:
        worker, redis = self.site.workers[0], self.site.redis
        events: list[Event] = [
            (0.1, worker.kill),
            (0.15, worker.launch),
            (0.3, redis.freeze),
            (0.55, redis.kill),
            (0.65, redis.start),
        ]
        result = self._burst(self._scaled(1000), 60 * self.scale, events)
        for each in self.site.workers:
            each.wait_until_ready()
        return Row(
            "The same, while a worker is killed, and Redis is frozen, killed and restarted empty",
            "each marked exactly once; submitting never hangs",
            f"{len(result.sent):,} submissions; acknowledged: {spread(result.acknowledged)}; "
            f"mark visible: {spread(result.seen)}; {errors(result.errors)}",
            percentile(result.acknowledged, 0.95) < PROMPT and not result.errors,
            result.faults,
        )

    def restarts(self) -> Row:
        database, web = self.site.database, self.site.web
        events: list[Event] = [
            (0.15, database.kill),
            (0.2, database.start),
            (0.45, web.kill),
            (0.5, web.start),
            (0.8, database.stop),
            (0.8, database.start),
        ]
        result = self._burst(self._scaled(160), 40 * self.scale, events)
        return Row(
            "PostgreSQL crashes, the web server is killed, and PostgreSQL restarts",
            "nothing acknowledged is lost; the page retries",
            f"{len(result.sent):,} submissions; {result.errors.total():,} requests failed meanwhile; "
            f"mark visible: {spread(result.seen)}",
            None not in result.seen,
            result.faults,
        )

    def ending(self) -> Row:
        """Half the class is still on the page, whose clock then leads them to the exam's overview."""
        size = self._scaled(500)
        exam = prepare(self.site, "sat_exam", size, self._sheets(min(3 * size, self._scaled(1000))))
        call(self.site, "classes.end_exam", exam)
        start, steps = time.monotonic(), [(f"{exam.path}clock/", None), (exam.path, None)]
        times, failed = self._visits(exam.sessions[::2], 2 * self.scale, steps)
        wait_for(lambda: not call(self.site, "audit.unfinished", exam.id))
        taken = time.monotonic() - start
        return Row(
            f"An exam ends for {size} students, with {len(exam.desks):,} problems saved",
            "all collected and marked within 60 s",
            f"{taken:.0f} s; the next page: {spread(times)}; {errors(failed)}",
            taken < 60 and not failed,
            call(self.site, "audit.faults", [(desk.variant, desk.saved) for desk in exam.desks]),
        )

    def regrade(self) -> Row:
        regrade = prepare(self.site, "previewed_regrade", self._scaled(2000))
        apply = partial(
            self._visits, [regrade.session], 0, [(regrade.path, {"reason": "The key was wrong."})]
        )
        result = self._burst(self._scaled(240), 60 * self.scale, [(0, apply)])
        wait_for(lambda: call(self.site, "audit.regrade_seconds", regrade) < math.inf, 600)
        taken = call(self.site, "audit.regrade_seconds", regrade)
        end = min(each.due for each in result.sent) + taken
        during = [each.seen for each in result.sent if each.due < end]
        return Row(
            f"8 submissions a second during a regrade of {regrade.submissions:,}",
            "p95 to a visible mark under 1 s",
            f"{spread(during)}; {errors(result.errors)}; the regrade took {taken:.0f} s",
            percentile(during, 0.95) < PROMPT and not result.errors,
            result.faults + call(self.site, "audit.regrade_faults", regrade),
        )

    def peak(self) -> Row:
        """From 15 a second, up until a rate fails, or down until one holds."""
        step, seconds = _RATES.index(15), _STEP * self.scale
        tried: dict[int, float] = {}
        held, faults = [], Counter[str]()
        while 0 <= step < len(_RATES) and (rate := _RATES[step]) not in tried:
            result = self._burst(max(round(rate * seconds / 2), 1), seconds)
            tried[rate] = percentile(result.seen, 0.95)
            faults += result.faults
            if holds := tried[rate] < PROMPT and not result.errors:
                held.append(rate)
            step += 1 if holds else -1
        figures = ", ".join(f"{high:.2f} s at {rate}" for rate, high in sorted(tried.items()))
        return Row(
            f"The highest rate held for {seconds:g} s, with p95 under 1 s",
            "",
            f"{max(held) if held else f'under {_RATES[0]}'} submissions a second (p95 {figures})",
            faults=faults,
        )

    def sqlite(self) -> Row:
        size = self._scaled(100)
        exam = prepare(self.site, "unopened_exam", size)
        times, failed = self._visits(exam.sessions, 0, [(f"{exam.path}start/", {})])
        result = self._burst(size, 10 * self.scale)
        return Row(
            f"SQLite: {size} students open an exam at once, then each submits twice in {10 * self.scale:g} s",
            "no errors",
            f"{errors(failed + result.errors)}; exam: {spread(times)}; mark visible: {spread(result.seen)}",
            not failed + result.errors,
            result.faults,
        )

    def _scaled(self, students: int) -> int:
        return max(round(students * self.scale), 1)

    def _burst(self, students: int, seconds: float, events: Sequence[Event] = ()) -> Burst:
        return burst(self.site, self._sheets(students), seconds, self.typing, events)

    def _sheets(self, count: int) -> list[Sheet]:
        """Each student of a trial has their own variant. Later trials use them again, the stalest first."""
        self._stock[:0] = call(self.site, "stock.sheets", range(len(self._stock), count))
        sheets = self._stock[:count]
        self._stock = self._stock[count:] + sheets
        return sheets

    def _visits(
        self, sessions: list[str], seconds: float, steps: Steps
    ) -> tuple[list[float | None], Counter[str]]:
        async def play() -> tuple[list[float | None], Counter[str]]:
            dice, start = random.Random(0), time.monotonic()
            async with Crowd(self.site.url) as crowd:
                visits = (crowd.visit(start + dice.uniform(0, seconds), each, *steps) for each in sessions)
                return await asyncio.gather(*visits), crowd.errors

        return asyncio.run(play())
