"""No label of a worked solution's figures overlaps another, lies on a line or leaves its picture."""

from html import escape

import pytest

from problems.catalogue import catalogue
from solutions import explain
from solutions.steps import Picture
from tests.browser.test_figure_labels import FIND_CROSSED, FIND_FAULTS


@pytest.mark.parametrize("topic", sorted({problem.topic for problem in catalogue().values()}))
def test_labels_of_worked_solutions_are_clear(page, topic):
    """For every sixth template."""
    templates = [(slug, problem) for slug, problem in catalogue().items() if problem.topic == topic]
    figures = [
        f'<figure title="{slug}, {escape(block.caption)}">{block.draw().svg}</figure>'
        for slug, problem in templates[::6]
        for step in explain(problem.variant()).steps
        for block in step.blocks
        if isinstance(block, Picture)
    ]
    page.set_content("".join(figures))
    assert page.evaluate(FIND_FAULTS) + page.evaluate(FIND_CROSSED) == []
