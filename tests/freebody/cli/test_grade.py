import json

import pytest
from click.testing import CliRunner

from freebody.cli import main
from tests.grader.asked import OVERHANG, source

ASKS = ("Ry(A)", "Ry(B)", "M(A-C, B)", "zeros(M(A-C))")


@pytest.fixture
def grade(tmp_path):
    def run(answers, *options, problem=None):
        (tmp_path / "beam.yaml").write_text(problem or source(OVERHANG, *ASKS), encoding="utf-8")
        if answers is not None:
            (tmp_path / "answers.json").write_bytes(
                answers if isinstance(answers, bytes) else answers.encode()
            )
        paths = [str(tmp_path / "beam.yaml"), "--answers", str(tmp_path / "answers.json")]
        return CliRunner().invoke(main, ["grade", *paths, *options])

    return run


def verdicts(outcome):
    assert outcome.exit_code == 0, outcome.output
    return [part["verdict"] for part in json.loads(outcome.stdout)["parts"].values()]


def test_json_has_the_documented_shape(grade):
    outcome = grade('{"Ry(A)": "22.7 kN", "M( A-C,B )": -44, "zeros(M(A-C))": [4.53]}', "--json")
    right = {"verdict": "correct", "score": 1, "feedback": "Correct."}
    blank = {"verdict": "blank", "score": 0, "feedback": "No answer was given."}
    parts = dict(zip(ASKS, (right, blank, right, right), strict=True))
    assert json.loads(outcome.stdout) == {"score": 0.75, "parts": parts}


def test_the_table_shows_what_was_typed_as_text(grade):
    outcome = grade(
        '{"Ry(A)": 22.7, "Ry(B)": "[/b]"}', problem=source(OVERHANG, *ASKS).replace("Test", "A [b]")
    )
    lines = outcome.stdout.splitlines()
    assert (lines[0], lines[-1]) == ("A [b]", "Score: 25 %")
    assert lines[3].split() == ["Ry(A)", "correct", "1/1", "Correct."]
    assert "/b" in lines[4]


def test_the_seed_picks_the_variant(grade):
    problem = source(OVERHANG.replace("force: 12", "force: P"), "M(A-C, B)")
    problem += "parameters: {P: {choices: [12, 30]}}\n"  # M = −20 − 2P

    def marks(text):
        answers = json.dumps({"M(A-C, B)": text})
        return [
            verdicts(grade(answers, "--json", f"--seed={n}", problem=problem)) == ["correct"]
            for n in range(8)
        ]

    light, heavy = marks("-44"), marks("-80")
    assert light == [not right for right in heavy]
    assert any(light)
    assert any(heavy)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_usual_encodings(grade, encoding):
    assert verdicts(grade('{"M(A-C, B)":\r\n "–44 kN·m"}'.encode(encoding), "--json"))[2] == "correct"


@pytest.mark.parametrize(
    ("value", "verdict"),
    [("null", "blank"), ("[]", "wrong"), ('["4533 mm"]', "correct")]
    + [
        (value, "unreadable")
        for value in ("true", "NaN", "1e999", "9" * 5000, "{}", "[[1]]", "[null]", '"\\ud800"')
    ],
    ids=lambda value: value[:12],
)
def test_any_json_value_gets_a_verdict(grade, value, verdict):
    assert verdicts(grade(f'{{"zeros(M(A-C))": {value}}}', "--json"))[3] == verdict


@pytest.mark.parametrize(
    ("answers", "cause"),
    [
        (None, "cannot be read"),
        ("", "empty"),
        ('{\n"Ry(A)": 22,7}', "line 2: It is not valid JSON"),
        ("[22.7]", "one JSON object"),
        ('{"Ry(C)": 1}', 'does not ask for "Ry(C)". It asks for Ry(A); Ry(B)'),
        ('{"Ry(A)": 1, "Ry(A)": 2}', "Ry(A) is answered twice"),
        ('{"Ry(A)": 1, "Ry (A)": 2}', "Ry(A) is answered twice"),
        ("[" * 100_000, "nested too deeply"),
        (" " * 1_000_001, "at most 1 MB"),
        (b"PK\x03\x04\x00\x00", "not a text file"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_a_file_that_cannot_be_used_exits_with_2_and_the_cause(grade, answers, cause):
    outcome = grade(answers)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert "answers.json" in outcome.stderr
    assert cause in outcome.stderr
