"""Diagrams over the library: those that it asks and its influence lines, or else N, V and M."""

import json
import re
from itertools import combinations

import pytest

from analysis.errors import StructureError
from grader.answers import answer_type
from grader.answers.diagram import exact_diagram
from grader.marking import mark
from grader.trials import trials
from problems.catalogue import catalogue
from problems.problem import read_problem
from problems.quantities import Ordinate
from problems.quantities.influence import Influence

MOST_RUNS = 3  # of one structure


def straight_runs(variant):
    layout, runs = variant.numeric.layout, []
    for ends in combinations(variant.structure.nodes, 2):
        try:
            run = layout.run(*ends)
        except StructureError:
            continue
        if not run.curved and not any(layout.links[link].bar for link, _ in run.steps):
            runs.append(run)
    return [run for run in runs if not any(set(run.nodes) < set(other.nodes) for other in runs)][:MOST_RUNS]


def diagrams_of(problem, seed=None):
    """The variant, asking for diagrams alone."""
    variant = problem.variant(seed)
    asks = [part.key for part in variant.parts if part.given_as == "diagram"]
    for part in variant.parts:
        line = part.quantity.curve if isinstance(part.quantity, Ordinate) else part.quantity
        if isinstance(line, Influence) and not line.line(variant).curved:
            asks.append(
                re.match(r"influence\(\w+\([^()]*(?:\([^()]*\)[^()]*)*\), *[\w-]+", part.key)[0] + ")"
            )
    if variant.stable and variant.structure.loads and not asks:
        asks = [f"{name}({run.name})" for run in straight_runs(variant) for name in "NVM"]
    if not asks:
        return None
    source = re.sub(r"(?ms)^(?:ask|expect):.*?(?=^\w|\Z)", "", problem.source)
    ask = json.dumps([{"find": key, "as": "diagram"} for key in dict.fromkeys(asks)])
    return read_problem(f"{source}\nask: {ask}\n").variant_with(variant.parameters)


def planted_faults(variant, part):
    """Each as the segments, and the stretch of the run in which the fault lies."""
    exact, numbers = exact_diagram(variant, part), exact_diagram(variant, part, float)
    length = numbers[-1]["to"]
    miss = 0.2 * float(part.quantity.scale(variant.numeric)) / variant.units.per(part.unit) or 1

    def changed(*changes):
        return [segment | dict(changes).get(index, {}) for index, segment in enumerate(exact)]

    def off(value):
        return f"({value}) + {miss:.6f}"

    for index, (segment, number) in enumerate(zip(exact, numbers, strict=True)):
        start, end = number["from"] / length, number["to"] / length
        yield changed((index, {"start": off(segment["start"])})), (start, start)
        yield changed((index, {"end": off(segment["end"])})), (end, end)
        if index:
            before = exact[index - 1]["end"]
            yield (
                changed((index - 1, {"end": off(before)}), (index, {"start": off(segment["start"])})),
                (start, start),
            )
            if abs(numbers[index - 1]["end"] - number["start"]) > miss / 2:
                yield changed((index, {"start": before})), (start, start)
        for degree in {0: [2], 1: [0, 2], 2: [1, 3], 3: [1, 2]}[segment["degree"]]:
            if degree or abs(number["start"] - number["end"]) > miss / 2:
                yield (
                    changed((index, {"degree": degree, "curvature": segment.get("curvature", "+")})),
                    (start, end),
                )
        if segment["degree"] > 1:
            yield changed((index, {"curvature": "+-"[segment["curvature"] == "+"]})), (start, end)
        peak, at = segment.get("peak"), number.get("peak", {}).get("at", 0) / length
        if peak and min(at - start, end - at) > 0.02:
            farther = segment["from" if at - start > end - at else "to"]
            for other in (
                None,
                peak | {"value": off(peak["value"])},
                peak | {"at": f"(({peak['at']}) + ({farther}))/2"},
            ):
                yield changed((index, {"peak": other})), (at, at)
        if len(exact) > 1:
            yield exact[:index] + exact[index + 1 :], (start, end)


def three_figures(value):
    return value.written() if hasattr(value, "written") else float(f"{value:.3g}")


def check_exact(variant):
    for write in ({}, {"write": three_figures}):
        answers = {part.key: json.dumps(exact_diagram(variant, part, **write)) for part in variant.parts}
        assert {key: part.score for key, part in mark(variant, answers).parts.items()} == dict.fromkeys(
            answers, 1
        )


def check_faults(variant):
    trial = trials(variant)[0]
    for part in variant.parts:
        kind, key = answer_type(part), trial.variant.answer(part)
        for segments, (start, end) in planted_faults(variant, part):
            reading = kind.read(kind.cleaned(json.dumps(segments), ""), variant, part)
            judged = kind.mark(kind.value(reading, trial, part), key, trial.variant, part)
            assert judged.score < 1, (part.key, segments)
            assert len(judged.notes) == 1, (part.key, segments, judged.notes)
            where = judged.notes[0].where
            assert where["from"] - 0.05 * bool(part.symbols) - 1e-5 <= end, (part.key, segments)
            assert start <= where["to"] + 0.05 * bool(part.symbols) + 1e-5, (part.key, segments)


@pytest.mark.parametrize("slug", catalogue())
def test_the_exact_diagram_is_right_and_each_fault_loses_marks_with_one_note_at_its_place(slug):
    if variant := diagrams_of(catalogue()[slug]):
        check_exact(variant)
        check_faults(variant)
