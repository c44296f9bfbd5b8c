import json
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from freebody.cli import main

LIST = 'Name,Email,ID,Username,Section\n"Lee, Ann",ann@example.edu,00123,alee,Lab 1\nTotal,,1,,\n'
LEFT_OUT = "Left out row 3 (Total, 1): a total, not a person.\n"


@pytest.fixture
def roster(tmp_path):
    def run(text, *options):
        if text is not None:
            (tmp_path / "class.csv").write_text(text, encoding="utf-8")
        return CliRunner().invoke(main, ["roster", str(tmp_path / "class.csv"), *options])

    return run


def test_json_is_as_the_manual_shows(roster):
    page = (Path(__file__).parents[3] / "docs/rosters.md").read_text(encoding="utf-8")
    outcome = roster(LIST, "--json")
    assert json.loads(outcome.stdout) == json.loads(re.search("```json(.*?)```", page, re.DOTALL)[1])
    assert (outcome.exit_code, outcome.stderr) == (0, LEFT_OUT)


def test_the_table(roster):
    shown = roster(LIST).stdout
    assert "ID as student id" in shown
    assert "2    Ann Lee  ann@example.edu  00123       alee      Lab 1\n" in shown
    assert shown.endswith(LEFT_OUT)


@pytest.mark.parametrize(("text", "cause"), [("", "is empty"), (None, "cannot be opened")])
def test_unusable_files(roster, text, cause):
    outcome = roster(text, "--json")
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert f"class.csv: The file {cause}" in outcome.stderr
