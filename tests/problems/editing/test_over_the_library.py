"""Any edit of any template keeps every comment, and changes only what it names."""

import difflib
import random
import re

import pytest
from ruamel.yaml import YAML

from problems.catalogue import catalogue
from problems.editing import edits
from problems.editing.blanks import BLANKS
from problems.editing.items import Editable
from problems.editing.outline import outline
from problems.editing.ranges import make_range
from problems.editing.rounding import number_in
from problems.editing.sections import SECTIONS
from problems.errors import ProblemError
from problems.lottery import choose
from problems.problem import read_problem

SOURCES = {slug: problem.source for slug, problem in catalogue().items()} | BLANKS
AWKWARD = [
    "1,5",
    "a: b",
    "# no",
    "x # y",
    "[1, 2]",
    "{a: 1}",
    "*a",
    "&a b",
    "- 1",
    "null",
    "it's",
    '"q"',
    "!t",
    "|",
]
AWKWARD += ["a\\n", "? k", "7", "-2.5", "%", "@", "é ≥ 𝛼", "---", "a:", "~"]


def plain(text):
    """By another reader than the one under test."""
    return YAML(typ="base", pure=True).load(text)


def commented(source):
    """With a comment after every line that can take one."""
    lines, in_text = [], False
    for number, line in enumerate(source.splitlines()):
        in_text = line.startswith("text:") or (in_text and not line[:1].strip())
        lines.append(line if in_text or not line else f"{line}  # note {number}.")
    return "\n".join(lines) + "\n"


def in_blocks(source, tmp_path):
    """The same problem with no brackets, and with dashes that are not indented."""
    yaml = YAML(typ="safe", pure=True)
    yaml.default_flow_style, yaml.width = False, 4000
    yaml.representer.sort_base_mapping_type_on_output = False
    yaml.dump(plain(source), tmp_path / "blocks.yaml")
    return re.sub(r"(?ms)^text: .*?(?=^\w)", "text: Find them.\n", (tmp_path / "blocks.yaml").read_text())


def notes(text):
    return sorted(re.findall(r"# note \d+\.", text))


def apart_from(text, path):
    data = within = plain(text)
    for step in path[:-1]:
        within = within[step]
    within.pop(path[-1], None)
    return data


def lines_changed(before, after):
    changes = difflib.SequenceMatcher(None, before.splitlines(), after.splitlines(), False).get_opcodes()
    return [n + 1 for kind, start, end, _, _ in changes if kind != "equal" for n in range(start, end)]


def values_of(text, section):
    return [item.values for item in Editable(text).items(section)]


def answers(text):
    example = choose(read_problem(text))
    found = (example.answer(question) for question in example.questions)
    return [float(each) for each in found if isinstance(each, float)]


def test_every_item_of_every_template_has_a_form_and_its_line():
    for slug, source in SOURCES.items():
        lines, shown = source.splitlines(), outline(source)
        for section in shown["sections"]:
            for item in section["items"]:
                assert item["kind"], (slug, item)
                assert item["values"].get("name", "") in lines[item["line"] - 1]
        assert {other["name"] for other in shown["others"]} <= {
            *("arcs", "releases", "trains", "approximation", "mirror")
        }


def sample(count, seed):
    return random.Random(seed).sample(sorted(SOURCES), count)


@pytest.mark.parametrize("slug", sample(30, 1))
def test_an_edit_changes_only_what_it_names(slug, tmp_path):
    draw = random.Random(slug)
    source = commented(in_blocks(SOURCES[slug], tmp_path) if draw.random() < 0.4 else SOURCES[slug])
    editable = Editable(source)
    items = [item for section in SECTIONS.values() if section.path for item in editable.items(section)]
    typed = [
        (item, field)
        for item in items
        for field in item.form.fields
        if field.control in ("amount", "text") and f"{{{field.name}}}" not in item.form.pattern
    ]
    item, field = draw.choice(typed)
    section, value = item.section, draw.choice(AWKWARD)
    changed = edits.change(source, section.name, item.index, {field.name: value})
    wanted = values_of(source, section)
    wanted[item.index] = item.values | {field.name: value}
    assert values_of(changed, section) == wanted or field.name == "find"
    assert apart_from(changed, section.path) == apart_from(source, section.path)
    entry = editable.file.root.entry(item.path) or editable.file.root.entry(section.path)
    own = range(editable.file.line(entry.start), editable.file.line(entry.value.end) + 1)
    assert set(lines_changed(source, changed)) <= set(own)

    item = draw.choice([item for item in items if item.section.name not in ("nodes", "parameters")])
    removed = edits.remove(source, item.section.name, item.index)
    wanted = values_of(source, item.section)
    assert values_of(removed, item.section) == wanted[: item.index] + wanted[item.index + 1 :]
    assert apart_from(removed, item.section.path) == apart_from(source, item.section.path)

    section = SECTIONS[draw.choice(["nodes", "loads", "hinges", "parameters", "conditions", "questions"])]
    added = edits.add(source, section.name)
    assert values_of(added, section)[:-1] == values_of(source, section)
    assert edits.remove(added, section.name, len(values_of(source, section))) == source
    assert notes(changed) == notes(removed) == notes(added) == notes(source)


@pytest.mark.parametrize("slug", sample(15, 2))
def test_renaming_keeps_the_answers_and_can_be_undone(slug):
    draw, source = random.Random(slug), commented(SOURCES[slug])
    text, olds = source, []
    for section, new in (("nodes", "Zed"), ("parameters", "zed")):
        if items := Editable(source).items(SECTIONS[section]):
            item = draw.choice(items)
            text = edits.change(text, section, item.index, {"name": new})
            olds.append((section, item))
    assert answers(text) == pytest.approx(answers(source))
    assert choose(read_problem(text)).statement.count("{{") == 0
    for section, item in olds:
        text = edits.change(text, section, item.index, {"name": item.key})
    assert text == source


def numbers_in(source):
    return [
        (section.name, item.index, field.name)
        for section in SECTIONS.values()
        for item in Editable(source).items(section)
        for field in item.form.fields
        if field.names and number_in(item.values[field.name])
    ]


@pytest.mark.parametrize("slug", sample(30, 3))
def test_a_range_keeps_the_example(slug):
    source = SOURCES[slug]
    for place in numbers_in(source)[:1]:
        try:
            text, name = make_range(source, *place)
        except ProblemError as error:
            assert "cannot vary by itself" in error.cause  # noqa: PT017
        else:
            assert read_problem(text).parameters[name].drawn
            assert answers(text) == pytest.approx(answers(source))
