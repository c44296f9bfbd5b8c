"""By the boxes that Chromium really gives them, no label overlaps another or leaves its picture."""

from pathlib import Path

import pytest

from problems.catalogue import catalogue
from problems.errors import ProblemError
from problems.figures import draw_diagrams, draw_structure
from problems.problem import load_problem
from tests.problems.figures.drawn import hard_variants

TESTS = Path(__file__).parent.parent

FIND_FAULTS = """
() => [...document.querySelectorAll("figure")].flatMap((figure) => {
  const picture = figure.querySelector("svg").getBoundingClientRect();
  const labels = [...figure.querySelectorAll("text")].map((t) => [t.textContent, t.getBoundingClientRect()]);
  const faults = labels.length ? [] : ["there are no labels"];
  labels.forEach(([text, a], index) => {
    if (a.left < picture.left || a.right > picture.right || a.top < picture.top || a.bottom > picture.bottom)
      faults.push(`${text} leaves the picture`);
    for (const [other, b] of labels.slice(0, index)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across > 0 && down > 0) faults.push(`${text} overlaps ${other}`);
    }
  });
  return faults.map((fault) => `${figure.title}: ${fault}`);
})
"""

# The middle 60 % of a label's box holds its ink.
FIND_CROSSED = """
() => [...document.querySelectorAll("figure")].flatMap((figure) => {
  const lines = [...figure.querySelectorAll("[stroke]")].map((line) => [line, line.getBBox()]);
  return [...figure.querySelectorAll("text")].filter((text) => {
    const {x, y, width, height} = text.getBBox();
    const [top, bottom] = [y + 0.2 * height, y + 0.8 * height];
    return lines.some(([line, box]) => {
      if (box.x > x + width || box.x + box.width < x) return false;
      if (box.y > bottom || box.y + box.height < top) return false;
      for (let along = line.getTotalLength(); along >= 0; along -= 2) {
        const point = line.getPointAtLength(along);
        if (point.x > x && point.x < x + width && point.y > top && point.y < bottom) return true;
      }
      return false;
    });
  }).map((text) => `${figure.title}: a line crosses ${text.textContent}`);
})
"""


def faults(page, variants, diagrams=True):
    figures = [
        f'<figure title="{name}, {figure.title if index else "structure"}">{figure.svg}</figure>'
        for name, variant in variants
        for index, figure in enumerate(
            (draw_structure(variant), *(draw_diagrams(variant) if diagrams else ()))
        )
    ]
    assert figures
    page.set_content("".join(figures))
    return page.evaluate(FIND_FAULTS) + page.evaluate(FIND_CROSSED)


def loadable(folder):
    for path in sorted(folder.rglob("*.yaml")):
        try:
            variant = load_problem(path).variant()
            assert variant.parts
        except ProblemError:
            continue
        yield path.stem, variant


@pytest.mark.parametrize("folder", ["examples", "pitfalls", "problems/figures/cases"])
def test_labels_of_known_problems_are_clear(page, folder):
    assert faults(page, loadable(TESTS / folder)) == []


@pytest.mark.parametrize("topic", sorted({problem.topic for problem in catalogue().values()}))
def test_labels_of_the_library_are_clear(page, topic):
    """The example with its diagrams, and the structure of each extreme variant."""
    templates = {slug: hard_variants(slug) for slug, problem in catalogue().items() if problem.topic == topic}
    examples = [(slug, variants[0]) for slug, variants in templates.items()]
    extremes = [
        (f"{slug} with {variant.parameters}", variant)
        for slug, variants in templates.items()
        for variant in variants[1:]
    ]
    assert faults(page, examples) + faults(page, extremes, diagrams=False) == []


def test_the_check_sees_each_kind_of_fault(page):
    page.set_content(
        '<figure title="bad"><svg width="100" height="80"><text x="10" y="20">one</text>'
        '<text x="20" y="24">two</text><text x="90" y="60">three</text>'
        '<polyline points="0,55 99,55" stroke="red"/></svg></figure>'
    )
    assert page.evaluate(FIND_FAULTS) == ["bad: two overlaps one", "bad: three leaves the picture"]
    assert page.evaluate(FIND_CROSSED) == ["bad: a line crosses three"]
