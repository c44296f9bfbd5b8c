"""The bundled library. `twins/` names the examples that share another's template:

    beam-diagrams/the-twin: {template: beam-diagrams/the-template, parameters: {L: 4, q: 10}}

Parameters that are left out keep their example values.
"""

from collections import Counter
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from problems.catalogue import TOPICS, catalogue
from problems.checking import check_problem
from problems.checking.expectations import unmet_expectations
from problems.problem import load_problem

HERE = Path(__file__).parent
EXAMPLES = {f"{path.parent.name}/{path.stem}": path for path in sorted(HERE.parent.glob("examples/*/*.yaml"))}
TWINS = {
    example: twin
    for path in sorted(HERE.glob("twins/*.yaml"))
    for example, twin in YAML(typ="safe").load(path).items()
}


@pytest.mark.parametrize("slug", catalogue())
def test_template_is_fit_to_set(slug):
    problem = catalogue()[slug]
    report = check_problem(problem, variants=400)
    assert [str(fault) for fault in report.faults] == []
    assert report.distinct >= (4 if problem.symbols else 200)
    assert report.rejected < report.tried
    assert problem.topic == slug.partition("/")[0]
    assert problem.topic in TOPICS
    assert problem.difficulty
    assert problem.file.expect
    example = problem.variant()
    assert example.statement
    assert 1 <= len(example.parts) <= 8


@pytest.mark.parametrize("slug", EXAMPLES)
def test_template_gives_the_printed_answers_of_its_example(slug):
    twin = TWINS.get(slug, {"template": slug, "parameters": {}})
    template = catalogue()[twin["template"]]
    variant = template.variant_with(template.variant().parameters | twin["parameters"])
    printed = load_problem(EXAMPLES[slug]).file.expect
    assert [str(fault) for fault in unmet_expectations(variant, printed)] == []


def test_every_topic_has_templates():
    assert len(catalogue()) >= 120
    assert {problem.topic for problem in catalogue().values()} == set(TOPICS)


def test_titles_are_unique():
    assert [title for title, n in Counter(p.title for p in catalogue().values()).items() if n > 1] == []
