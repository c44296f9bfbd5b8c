"""How long the studio takes to show an edit, in Chromium: `pytest benchmarks/studio.py -s`.

The edit is one key typed into a comment, after which the server reads, solves and draws the whole problem.
"""

import numpy as np

from courses.services import drafts
from problems.catalogue import catalogue
from tests.browser.conftest import sign_in
from tests.browser.studio import Studio
from tests.conftest import browser, page
from tests.courses.classroom import Classroom

__all__ = ["browser", "page", "sign_in"]

EVERY = 25
_TIMER = """() => {
  const changed = (id) => new Promise((resolve) => {
    const painted = () => requestAnimationFrame(() => resolve(performance.now()));
    new MutationObserver(painted).observe(document.getElementById(id), { childList: true });
  });
  const typed = new Promise((resolve) => addEventListener("keydown", (key) => resolve(key.timeStamp)));
  window.times = Promise.all([typed, changed("key"), changed("plots")]);
}"""


def test_time_from_a_key_to_the_preview(page, live_server, sign_in):
    room, times = Classroom.make(), []
    sign_in("teacher")
    for slug, problem in list(catalogue().items())[::EVERY]:
        draft = drafts.start(room.teacher, f"{problem.source}# ")
        studio = Studio(page).open(live_server.url + room.url("draft", draft.pk))
        studio.field.press("Control+End")
        page.wait_for_load_state("networkidle")
        page.evaluate(_TIMER)
        page.keyboard.press("x")
        typed, *shown = page.evaluate("window.times")
        times.append([moment - typed for moment in shown])
        print(f"{times[-1][0]:6.0f} {times[-1][1]:6.0f} ms  {slug}")
        studio.saved()
    for name, column in zip(("figure and answers", "diagrams"), np.transpose(times), strict=True):
        print(f"{name}: median {np.median(column):.0f} ms, slowest {column.max():.0f} ms, of {len(column)}")
