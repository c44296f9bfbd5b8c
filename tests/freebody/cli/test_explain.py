import re
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from markdown_it import MarkdownIt

from freebody.cli import main

BEAM = """
format: 1
title: A *simple* <b>beam</b>
parameters: {P: {from: 10, to: 90, example: 12}}
structure:
  type: beam
  nodes: {A: 0, C: 2, B: 6}
  supports: {A: pin, B: roller}
  loads: [{at: C, force: P}]
ask: [Ry(A), "M(A-B, C)"]
"""


@pytest.fixture
def explain(tmp_path):
    (file := tmp_path / "beam.yaml").write_text(BEAM)
    return lambda *options: CliRunner().invoke(main, ["explain", str(file), *options])


def test_prints_markdown_that_ends_with_the_answers_and_a_check(explain):
    result = explain()
    assert result.exit_code == 0
    assert re.findall(r"^## \d+\. (.*)", result.stdout, re.MULTILINE)[-2:] == ["Answers", "Check"]
    assert "A_y = 8 kN" in result.stdout
    assert "M_C = 16 kN·m" in result.stdout


def test_a_title_stays_text(explain):
    assert "<h1>A *simple* &lt;b&gt;beam&lt;/b&gt;</h1>" in MarkdownIt().render(explain().stdout)


def test_a_seed_has_its_own_numbers(explain):
    assert explain("--seed", "5").stdout == explain("--seed", "5").stdout != explain().stdout


def test_a_method_that_does_not_fit_is_refused_and_others_are_offered(explain):
    result = explain("--method", "joints")
    assert (result.exit_code, result.stdout) == (2, "")
    assert re.search(r"does not fit this problem\..*truss.*These fit: .*equilibrium", result.stderr)


def test_figures_are_written_and_linked(explain, tmp_path):
    links = re.findall(r"!\[.*\]\((.*)\)", explain("--figures", str(tmp_path / "figures")).stdout)
    assert len(links) > 1
    assert all(ElementTree.parse(link).getroot().tag.endswith("svg") for link in links)
