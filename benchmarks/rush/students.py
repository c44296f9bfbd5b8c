"""Students over HTTP. They send what static/js/problem.js sends, when it would."""

import asyncio
import random
import secrets
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Self

import aiohttp

from benchmarks.rush.plans import Answers, Desk

# In seconds, as in the page's script.
_TIMEOUT, _MOST_PATIENCE = 30, 8
_FIRST_POLL, _SLOWEST_POLL = 0.3, 15
_FIRST_RETRY, _SLOWEST_RETRY = 2, 10

PATIENCE = 180  # after which a student gives up, and unfinished work counts as lost
_PAUSE = 1  # between spells of typing, and from the last to Submit
_CSRF = "rush" * 8  # Django takes any cookie that the form repeats


class NoReplyError(Exception):
    pass


@dataclass
class Sent:
    """One press of Submit. The times are seconds since it was due, so a late generator hides nothing."""

    desk: Desk
    answers: Answers
    due: float
    acknowledged: float | None = None
    seen: float | None = None  # its mark


@dataclass
class Crowd:
    """It shares its connections, as the proxy before a real site does."""

    url: str
    typing: int = 1  # read-backs and autosaves before each submission
    errors: Counter[str] = field(default_factory=Counter)
    _patience: dict[str, int] = field(default_factory=dict)  # by session; it multiplies the timeout
    _respite: dict[str, float] = field(default_factory=dict)  # by session: the last reply's Retry-After

    async def __aenter__(self) -> Self:
        self._http = aiohttp.ClientSession(
            self.url,
            connector=aiohttp.TCPConnector(limit=0),
            cookie_jar=aiohttp.DummyCookieJar(),
        )
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._http.close()

    async def fetch(
        self, session: str, path: str, form: dict[str, str] | None = None, live: bool = False
    ) -> bytes:
        """A page follows redirects, and its script does not. A failure is counted, and raised."""
        headers = {"Cookie": f"sessionid={session}; csrftoken={_CSRF}"} | ({"X-Live": "1"} if live else {})
        method, data = ("GET", None) if form is None else ("POST", form | {"csrfmiddlewaretoken": _CSRF})
        asked, patience = time.monotonic(), self._patience.get(session, 1)
        timeout = aiohttp.ClientTimeout(_TIMEOUT * patience)
        try:
            async with self._http.request(
                method, path, data=data, headers=headers, allow_redirects=not live, timeout=timeout
            ) as response:
                body = await response.read()
                if time.monotonic() - asked < _TIMEOUT / 4:
                    self._patience.pop(session, None)
                self._respite[session] = float(response.headers.get("Retry-After", 0))
                if response.status < 300 and response.url.path != "/login/":
                    return body
                cause = f"status {response.status}" if response.status != 200 else "signed out"
        except (aiohttp.ClientError, TimeoutError) as error:
            cause = type(error).__name__
            if isinstance(error, TimeoutError):
                self._patience[session] = min(patience * 4, _MOST_PATIENCE)
        self.errors[cause] += 1
        raise NoReplyError(cause)

    async def visit(
        self, due: float, session: str, *steps: tuple[str, dict[str, str] | None]
    ) -> float | None:
        """Seconds until the last page has come, or None if one did not."""
        await until(due)
        try:
            for path, form in steps:
                await self.fetch(session, path, form)
        except NoReplyError:
            return None
        return time.monotonic() - due

    async def answer(self, sent: Sent) -> None:
        """Type, submit until there is a reply, and poll until it shows the mark."""
        desk = sent.desk
        typing = asyncio.gather(*(self._type(sent, spell) for spell in range(self.typing)))
        await until(sent.due)
        with suppress(TimeoutError):
            async with asyncio.timeout(PATIENCE):
                page = await self._submit(desk, _form(desk, sent.answers))
                sent.acknowledged = time.monotonic() - sent.due
                page = await self._poll(desk, page)
                if b" correct" in page.partition(b'id="outcome"')[2].partition(b"</div>")[0]:
                    sent.seen = time.monotonic() - sent.due
        await typing

    async def _type(self, sent: Sent, spell: int) -> None:
        await until(sent.due - (spell + 1) * _PAUSE)
        desk, form = sent.desk, _form(sent.desk, sent.answers)
        for helper in (f"reading/{desk.query}", "save/"):
            with suppress(NoReplyError):
                await self.fetch(desk.session, desk.path + helper, form, live=True)

    async def _submit(self, desk: Desk, form: dict[str, str]) -> bytes:
        delay = _FIRST_RETRY
        while True:
            with suppress(NoReplyError):
                return await self.fetch(desk.session, desk.path, form | {"brief": "1"}, live=True)
            await asyncio.sleep(delay * random.uniform(1, 1.5))
            delay = min(delay * 1.5, _SLOWEST_RETRY)

    async def _poll(self, desk: Desk, page: bytes) -> bytes:
        """A brief reply has no form while the mark is awaited."""
        delay = _FIRST_POLL
        while b'id="answers"' not in page or b"data-waiting" in page:
            await asyncio.sleep(max(delay, self._respite[desk.session] * random.uniform(0.75, 1.25)))
            with suppress(NoReplyError):
                page = await self.fetch(desk.session, f"{desk.path}{desk.query}&brief=1", live=True)
            delay = min(delay * 1.5, _SLOWEST_POLL)
        return page


def schedule(desks: list[Desk], seconds: float, typing: int) -> list[Sent]:
    """Each student submits twice, once wrongly, at a random moment in each half of the time."""
    dice, start, half = random.Random(0), time.monotonic() + (typing + 0.2) * _PAUSE, seconds / 2
    sent = []
    for desk in desks:
        first = start + dice.uniform(0, half)
        early, late = desk.sheet.wrong, desk.sheet.right
        if dice.random() < 0.5:  # or the other way round, so that the mix is the same throughout
            early, late = late, early
        sent += [Sent(desk, early, first), Sent(desk, late, first + half)]
    return sent


async def until(moment: float) -> None:
    await asyncio.sleep(moment - time.monotonic())


def _form(desk: Desk, answers: Answers) -> dict[str, str]:
    now = str(int(time.time() * 1000))
    form = {"token": secrets.token_urlsafe(16), "work": str(desk.work), "seen": str(desk.variant)}
    for number, text in enumerate(answers.texts.values(), 1):
        form |= {f"answer-{number}": text, f"typed-answer-{number}": now}
    return form | {"opened": now}
