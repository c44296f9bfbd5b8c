"""Free bodies cut out of the library's structures. The solver's forces say which equations are true."""

import json
import random
import re
from importlib.resources import files

import numpy as np
import pytest

from courses.widgets.free_body import FreeBodyDrawing
from grader.answers import answer_type
from grader.marking import mark
from problems.answers import json_record, solve_many
from problems.errors import ProblemError
from problems.problem import read_problem
from problems.schema.asks import AskSection

TEMPLATES = sorted(
    (
        path
        for topic in (files("problems") / "library").iterdir()
        if topic.is_dir()
        for path in topic.iterdir()
    ),
    key=lambda path: path.name,
)


def asking(path, *finds):
    text = re.sub(r"(?m)^(ask|expect):.*\n(?:[ -].*\n|\n)*", "", path.read_text(encoding="utf-8") + "\n")
    return read_problem(
        f"{text}ask: {json.dumps([{'find': find, 'equations': 'yes'} for find in finds])}\n", path.name
    )


def bodies(path, chance):
    """The whole, and a joint or a piece cut at a node, if the structure has one."""
    whole = asking(path, "free_body").variant(1)
    yield whole
    layout = whole.layout
    for node in chance.sample(list(whole.structure.nodes), len(whole.structure.nodes))[:3]:
        others = [layout.links[link].far_from(node) for link, _ in layout.ends_at(node)]
        cuts = ", ".join(f"{node}-{other}" for other in others)
        find = (
            f"free_body({node}, {cuts})"
            if whole.structure.kind == "truss"
            else f"free_body({others[0]}, {node})"
        )
        try:
            if (cut := asking(path, find).variant(1)).parts:
                yield cut
                return
        except ProblemError as error:
            if "does not part" not in str(error):
                raise


def solved(variant, find):
    written = AskSection.of(find, 1).find
    return float(variant.value(variant.quantity(written), written))


def acting(variant, body, at):
    """The x force, the y force and the couple that the solver finds at a contact, and its node."""
    if at in body.bars:
        near, far = at.split("-")
        way = np.array(variant.layout.chord(near, far).tangent(0))
        return np.array([*solved(variant, f"N({at})") * way, 0]), near
    if at not in body.piece.cut_nodes:
        axes = np.array([restraint.axis for restraint in variant.structure.support_at(at).restraints()])
        return np.array(
            [solved(variant, f"R{n}({at})") if axes[:, i].any() else 0 for i, n in enumerate("xym")]
        ), at
    links = [link for link, _ in variant.layout.ends_at(at) if link in body.piece.links]
    ends = [f"{at}-{variant.layout.links[link].far_from(at)}" for link in links]
    return sum(np.array([solved(variant, f"{n}({end})") for n in ("Fx", "Fy", "Mend")]) for end in ends) * [
        1,
        1,
        -1,
    ], at


@pytest.mark.parametrize("path", TEMPLATES[::3], ids=lambda path: path.stem)
def test_true_equations_about_any_point_are_accepted_and_false_ones_are_not(path):
    chance = random.Random(path.name)
    for variant in bodies(path, chance):
        (part,) = variant.parts
        right = answer_type(part).right(variant, part)
        assert mark(variant, {part.key: right}).score == 1
        assert mark(variant, {part.key: answer_type(part).wrong(variant, part)}).score == 0
        assert FreeBodyDrawing(variant, part).given()["places"]
        check_planted_faults(variant, part, json.loads(right)["forces"], chance)
        if not part.symbols and variant.stable:
            check_random_equations(variant, part, json.loads(right), chance)


def check_planted_faults(variant, part, forces, chance):
    """One arrow left out, and one too many."""
    chosen = chance.choice(forces)
    contact = part.quantity.body(variant.numeric).contacts[chosen["at"]]
    planted = [[*forces, chosen | {"name": "again"}]]
    planted += [[force for force in forces if force is not chosen]] * (not contact.enough)
    for drawn in planted:
        result = mark(variant, {part.key: json.dumps({"forces": drawn})}).parts[part.key]
        assert result.score < 0.5
        assert [note.where["at"] for note in result.hint.notes if note.where] == [chosen["at"]]


def check_random_equations(variant, part, right, chance):
    body, arrows, size = part.quantity.body(variant), variant.answer(part).arrows, float(variant.layout.size)
    for _ in range(4):
        centre, scale = np.array([chance.uniform(-size, 2 * size) for _ in "xy"]), chance.uniform(0.1, 9)
        coefficients, values = [], []
        for arrow in arrows:
            axis = np.array(arrow.heading.axis(body.slopes), dtype=float)
            forces, node = acting(variant, body, arrow.at)
            x, y = np.array(variant.structure.nodes[node], dtype=float) - centre
            coefficients.append(scale * (x * axis[1] - y * axis[0] + axis[2]))
            values.append(forces @ axis)
        total, bulk = (
            np.dot(coefficients, values),
            np.abs(coefficients).max() * variant.scale(part.kind.FORCE),
        )
        total *= abs(total) > 1e-9 * bulk
        left = " + ".join(f"{a:.3g}*{arrow.name}" for a, arrow in zip(coefficients, arrows, strict=True))
        for constant, is_true in ((total, True), (total + 0.3 * (bulk or 1) + 0.1 * abs(total), False)):
            answer = right | {"equations": [*right["equations"], f"{left} = {constant:.3g}"]}
            assert (mark(variant, {part.key: json.dumps(answer)}).score == 1) == is_true, answer


@pytest.mark.parametrize("equations", ["yes", "no"])
def test_a_batch_has_the_answers_of_its_variants(equations):
    problem = read_problem(
        f"""
format: 1
title: Roller at any angle
parameters: {{L: {{from: 4, to: 8}}, t: {{choices: [60, 90, 120]}}}}
structure:
  type: beam
  nodes: {{A: 0, C: 2, B: L}}
  supports: {{A: pin, B: {{type: roller, direction: t}}}}
  loads: [{{along: A-B, distributed: [0, 6]}}]
ask: [{{find: "free_body(B, C)", equations: {equations}}}]
""",
        "test.yaml",
    )
    records = [record for batch in solve_many(problem, range(12)) for record in batch]
    assert records == [json_record(problem.variant(seed)) for seed in range(12)]
    directions = {record["answers"]["free_body(B, C)"]["forces"][0]["direction"] for record in records}
    assert directions == {"up-right", "up", "up-left"}
