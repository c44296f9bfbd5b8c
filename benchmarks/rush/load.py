"""One burst of homework submissions, with things done to the site meanwhile, and its audit."""

import asyncio
import time
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from benchmarks.rush.plans import Desk, Sheet
from benchmarks.rush.students import PATIENCE, Crowd, Sent, schedule, until
from benchmarks.stack.site import Site

Event = tuple[float, Callable[[], object]]  # after what share of the time, and what is done then


@dataclass
class Burst:
    sent: list[Sent]
    errors: Counter[str]
    faults: Counter[str]

    @property
    def acknowledged(self) -> list[float | None]:
        return [each.acknowledged for each in self.sent]

    @property
    def seen(self) -> list[float | None]:
        return [each.seen for each in self.sent]


def call(site: Site, job: str, *arguments: object) -> Any:
    """`job` names a function in this package. Its module may import models."""
    return site.call(f"{__package__}.{job}", *arguments)


def prepare(site: Site, job: str, *arguments: object) -> Any:
    prepared = call(site, f"classes.{job}", *arguments)
    call(site, "classes.analyse")
    return prepared


def wait_for(condition: Callable[[], object], seconds: float = PATIENCE) -> None:
    """It gives up quietly: the audit that follows says what is missing."""
    deadline = time.monotonic() + seconds
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.5)


def burst(
    site: Site, sheets: list[Sheet], seconds: float, typing: int = 1, events: Sequence[Event] = ()
) -> Burst:
    """Two submissions for each sheet. The events take their turns, so a slow one delays the next."""
    sent, errors = asyncio.run(_play(site, prepare(site, "homework", sheets), seconds, typing, events))
    wait_for(lambda: not call(site, "audit.unfinished"))
    taken = [(each.desk.variant, each.answers) for each in sent if each.acknowledged is not None]
    faults = call(site, "audit.faults", taken) + Counter({"never acknowledged": len(sent) - len(taken)})
    return Burst(sent, errors, faults)


def open_pages(site: Site, sheets: list[Sheet]) -> None:
    async def visit(desks: list[Desk]) -> None:
        async with Crowd(site.url) as crowd:
            for start in range(0, len(desks), 8):
                await asyncio.gather(*(crowd.fetch(d.session, d.path) for d in desks[start : start + 8]))

    asyncio.run(visit(prepare(site, "homework", sheets)))


async def _play(
    site: Site, desks: list[Desk], seconds: float, typing: int, events: Sequence[Event]
) -> tuple[list[Sent], Counter[str]]:
    sent = schedule(desks, seconds, typing)
    start = min(each.due for each in sent)

    async def meanwhile() -> None:
        for share, event in events:
            await until(start + share * seconds)
            await asyncio.to_thread(event)

    async with Crowd(site.url, typing) as crowd:
        await asyncio.gather(meanwhile(), *map(crowd.answer, sent))
    return sent, crowd.errors
