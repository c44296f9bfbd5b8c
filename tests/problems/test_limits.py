"""No file holds a worker for long, or puts anything but text on a page."""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
import sympy

from problems import clocks, limits
from problems.answers import json_record
from problems.checking import check_problem
from problems.errors import ProblemError
from problems.figures import draw_structure
from problems.limits import TooSlowError, time_limit
from problems.lottery import Lottery
from problems.problem import read_problem
from problems.store import draw_variant, publish
from solutions import explain
from solutions.rendering.html import step_html
from tests.problems.test_errors import GOOD, fault_in
from tests.problems.written import problem_of

IN_SYMBOLS = GOOD.replace("q: 10", "q: {symbol: true}\n  a: {symbol: true}")


def forever(*_):
    while True:
        with suppress(Exception):
            sum(range(100))


def limited(work, seconds=0.05):
    with time_limit(seconds, "working"):
        return work()


@pytest.mark.parametrize("work", [forever, lambda: sympy.expand(sum(sympy.symbols("a:z")) ** 5)])
def test_work_is_stopped_in_any_thread_and_no_other_is_touched(work):
    with ThreadPoolExecutor(3) as pool:
        slow = [pool.submit(limited, work) for _ in range(2)]
        quick = pool.submit(limited, lambda: sum(n for n in range(10**6)), 60)
    assert all("Working takes more than 0.05 s" in str(each.exception()) for each in slow)
    assert quick.result() == 10**6 * (10**6 - 1) // 2
    with pytest.raises(TooSlowError):
        limited(work)


def test_waiting_is_not_counted_even_while_another_thread_works():
    with ThreadPoolExecutor(1) as pool:
        busy = pool.submit(limited, forever, 0.3)
        assert "more than 0.3 s" in str(limited(busy.exception, 0.1))


def test_an_outer_limit_is_not_caught_as_an_inner_one():
    def retrying():
        while True:
            with suppress(ProblemError):
                limited(forever, 60)

    with pytest.raises(TooSlowError, match=r"0\.05 s"):
        limited(retrying)


def test_a_system_with_no_clock_for_threads_uses_that_of_the_process(monkeypatch):
    monkeypatch.setattr(clocks, "_native_clock", lambda: lambda: -1.0)
    assert clocks.thread_clock() is time.process_time


def test_a_variant_that_was_interrupted_still_gives_the_right_answers():
    variant = problem_of("""
        parameters: {w: {symbol: true}, a: {symbol: true}, b: {symbol: true}}
        structure:
          type: beam
          nodes: {A: 0, B: a, C: a + b}
          supports: {A: pin, B: roller, C: roller}
          loads: [{along: A-C, distributed: w}]
        ask: [Ry(B), Ry(A), max(M(A-B)), rz(C)]
        """).variant()
    for seconds in (0.001, 0.001, 0.02, 0.04):
        with suppress(TooSlowError):
            limited(lambda: json_record(variant), seconds)
    # By the three-moment equation, M at B is −w(a³ + b³)/8(a + b), which is −17.5 here.
    assert variant.answer(variant.parts[1]).at({"w": 5, "a": 4, "b": 6}) == pytest.approx(10 - 17.5 / 4)
    assert json_record(variant) == json_record(variant.problem.variant())


def test_a_check_that_runs_out_of_time_reports_what_it_tried(monkeypatch):
    run = Lottery.run
    monkeypatch.setattr(limits, "CHECKING", 0.05)
    monkeypatch.setattr(Lottery, "run", lambda *given: (forever if len(given[1]) > 1 else run)(*given))
    report = check_problem(read_problem(GOOD))
    assert (report.faults, report.tried) == ([], 1)
    assert "stopped at its limit" in report.warnings[0].cause


def test_a_figure_that_takes_too_long_fails_the_check(monkeypatch):
    monkeypatch.setattr(limits, "SOLVING", 1)
    monkeypatch.setattr("problems.checking.report.draw_structure", forever)
    crowded = GOOD.replace("  loads:\n", "  loads:\n" + "    - {at: C, force: 1}\n" * 100)
    assert "Drawing the figure takes more than" in check_problem(read_problem(crowded)).faults[0].cause


def test_conditions_that_take_too_long_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "SOLVING", 0.01)
    assert "meets the conditions takes more than" in fault_in(GOOD.replace("L > 3", "Ry(A) < 0")).cause


def test_a_worked_solution_is_limited(monkeypatch):
    monkeypatch.setattr(limits, "EXPLAINING", 0.05)
    monkeypatch.setattr("solutions.answer_the_rest", forever)
    with pytest.raises(TooSlowError, match=r"beam\.yaml: Writing the worked solution"):
        explain(read_problem(GOOD, "beam.yaml").variant())


def test_a_student_gets_a_variant_even_if_looking_for_a_better_one_takes_too_long(db, monkeypatch):
    monkeypatch.setattr(limits, "SOLVING", 0.5)
    assert 4 <= draw_variant(publish(read_problem(GOOD)), forever).parameters["L"] <= 8


ALIASED = "a: &a0 1\n" + "".join(f"k{n}: &a{n + 1} [[[[*a{n}]]]]\n" for n in range(9))
REFUSED = {
    "nested aliases": (ALIASED, "nest at most"),
    "long aliases": (f"a: &a {'x' * 9000}\nb: [{'*a, ' * 200}]", "at most 1,000,000 characters"),
    "tower": (IN_SYMBOLS.replace("force: 12", "force: ((((1 + 1e-30)^24)^24)^24)^24"), "3,000 digits"),
    "swelling": (IN_SYMBOLS.replace("force: 12", "force: ((q + a + 1)^24 + 1)^3"), "100,000 terms"),
    "range": (GOOD.replace("to: 8", "to: 1e90"), "1,000,000,000 steps"),
    "spaces": (GOOD.replace("A beam", f"a{' ' * 190_000}b: c"), "not valid YAML"),
    "digits": (GOOD.replace("Ry(A)", f"{{find: Ry(A), tolerance: {'1' * 190_000}}}"), "percentage"),
    "lone key": (GOOD.replace("force: 12", f"force: 12, {'1' * 190_000} x"), "stands alone"),
    "line ends": ("\r" * 190_000, "empty"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_what_would_take_hours_is_refused(name):
    text, cause = REFUSED[name]
    assert cause in fault_in(text).cause


class Tags(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.found = []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.found.append((tag, dict(attributes)))


@pytest.mark.parametrize(
    "markup",
    [
        "<script>alert(1)</script>",
        "</text></svg><img src=x onerror=alert(1)>",
        '" onload="alert(1)',
        "![x](https://example.com/x.png)",
        "[x](javascript:alert(1)) [y](JaVaScRiPt&colon;alert(1)) <javascript:alert(1)>",
        "[x](data:text/html,hello) [y](data:image/png;base64,AAAA)",
    ],
)
def test_markup_stays_text(markup):
    text = GOOD.replace("A beam", f"'{markup}'").replace("A span of {{ L }} m.", f"'{markup}'")
    variant = read_problem(text.replace("Ry(A)", f"{{find: Ry(A), label: '{markup}'}}")).variant()
    for tag, attributes in Tags(variant.statement_html).found:
        assert tag in ("p", "a")
        assert attributes.keys() <= {"href", "rel"}
        assert attributes.get("href", "https:").startswith("https:")
    solution = explain(variant)
    for tag, attributes in Tags("".join(step_html(solution, n) for n in range(len(solution.steps)))).found:
        assert tag not in ("script", "img")
        assert not any(name.startswith("on") for name in attributes)
        assert attributes.get("href", "#").startswith("#")
    for element in ElementTree.fromstring(draw_structure(variant).svg).iter():
        assert not element.tag.endswith(("script", "img", "image"))
        assert not any(name.startswith("on") for name in element.attrib)
