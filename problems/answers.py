"""Answers written out: for people, and as JSON."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
from pydantic_core import to_json

from analysis.functions.piecewise import Piecewise
from analysis.functions.places import Place
from analysis.scalars import is_exact
from problems import limits
from problems.errors import ProblemError
from problems.lottery import Lottery
from problems.notation import RESULT, plain, plain_floats, show
from problems.parts import Described, Form, Part
from problems.problem import Problem
from problems.variant import Variant

_MOST_PIECES = 12  # beyond which a function is not worth reading as formulas


def answer_text(variant: Variant, part: Part) -> str:
    """The answer in its field's unit, such as `22.67 kN`. A function has a line for each piece."""
    answer, per = variant.answer(part), variant.units.per(part.unit)

    def number(value: Any, unit: str = part.unit_text) -> str:
        if is_exact(value) and not value.examples and len(exact := value.typeset()) < 12:
            return exact if value == 0 else exact + unit
        return show(value / per, "" if part.over and value == 0 else unit, RESULT)

    def place(found: Place) -> str:
        stretches = [
            (number(a, ""), number(b)) if float(b) > float(a) else (number(a),) for a, b in found.stretches
        ]
        return " or ".join(dict.fromkeys(" to ".join(stretch) for stretch in stretches))

    match part.form:
        case Form.NUMBER:
            return number(answer)
        case Form.PLACE:
            return place(answer)
        case Form.PLACES:
            return "; ".join(map(place, answer)) or "none"
        case Form.FUNCTION if not part.symbols and len(answer.breaks) > _MOST_PIECES:
            return f"From {number(answer.minimum())} to {number(answer.maximum())}; see the diagram."
        case Form.FUNCTION:
            return "\n".join(
                f"{show(start, figures=RESULT)} ≤ x ≤ {show(end, figures=RESULT)}:  {expression}"
                for start, end, expression in (answer if per == 1 else answer * (1 / per)).written_pieces(
                    RESULT
                )
            )
    return str(answer) if isinstance(answer, Described) else str(answer).replace("-", "−")


def solve_many(problem: Problem, seeds: range) -> Iterator[list[dict[str, Any]]]:
    """The JSON records of the seeds, in order, a batch at a time."""
    return ([json.loads(line) for line in lines] for lines in json_lines(problem, seeds))


def json_lines(problem: Problem, seeds: range) -> Iterator[list[str]]:
    """The same records as text."""
    if problem.symbols:  # exact arithmetic has no batches
        for seed in seeds:
            with limits.time_limit(limits.SOLVING, f"solving seed {seed}", problem.name):
                record = json_record(problem.variant(seed))
            yield [json.dumps(record)]
        return
    lottery = Lottery(problem)
    for start in range(0, len(seeds), lottery.batch_size):
        some = seeds[start : start + lottery.batch_size]
        lines: dict[int, str] = {}
        seconds = limits.SOLVING * len(some)
        with limits.time_limit(seconds, f"solving seeds {some[0]} to {some[-1]}", problem.name):
            batches = list(lottery.run(some, _answered))
        for batch in batches:
            if isinstance(batch.outcome, ProblemError):
                error = batch.outcome
                raise ProblemError(f"With seed {batch.seeds[0]}: {error.cause}", error.line, error.file)
            lines.update(zip(batch.seeds.tolist(), _lines(*batch.outcome, len(batch.seeds)), strict=True))
        yield [lines[seed] for seed in some]


def json_record(variant: Variant) -> dict[str, Any]:
    """What `solve --json` prints for one variant."""
    answers = {}
    for question in variant.questions:
        with variant.about(question.ask.find):
            answers[question.key] = json_column(variant.answer(question), 1)[0]
    return {"parameters": variant.parameters, "answers": answers}


def _answered(variant: Variant) -> tuple[Mapping[str, Any], Mapping[str, Any]]:
    return variant.values, {question.key: variant.answer(question) for question in variant.questions}


def _lines(values: Mapping[str, Any], found: Mapping[str, Any], count: int) -> list[str]:
    """What `json.dumps` would make of each record. Doing that for each takes a third as long as solving."""

    def blanks(names: Iterable[str]) -> str:
        return ", ".join(json.dumps(name).replace("%", "%%") + ": %s" for name in names)

    form = f'{{"parameters": {{{blanks(values)}}}, "answers": {{{blanks(found)}}}}}'
    columns = [_texts(value, count) for value in (*values.values(), *found.values())]
    return [form % row for row in zip(*columns, strict=True)]


def _texts(answer: Any, count: int) -> list[str]:
    column = json_column(answer, count)
    if {*map(type, column)} <= {int, float}:
        text = to_json(column).decode()  # several times as fast, and the same but for powers of ten
        if "e" not in text and "0.0000" not in text:
            return text[1:-1].split(",")
    return [json.dumps(value) for value in column]


def json_column(answer: Any, count: int) -> list[Any]:
    """One JSON value for each variant. An exact value is an expression, even if it is 0."""
    if isinstance(answer, Described):
        return [answer.to_json()] * count
    if isinstance(answer, Place):
        return json_column(answer.at, count)
    if isinstance(answer, tuple):
        columns = [json_column(place, count) for place in answer]
        return [[column[index] for column in columns] for index in range(count)]
    if isinstance(answer, Piecewise):
        return [_pieces(answer.of_variant(index) if count > 1 else answer) for index in range(count)]
    if is_exact(answer):
        return [answer.written()]
    if np.size(answer) == 1:
        return [plain(answer)] * count
    return plain_floats(answer) if answer.dtype == float else [plain(value) for value in answer.tolist()]


def _pieces(function: Piecewise) -> list[dict[str, Any]]:
    return [
        {"from": json_column(start, 1)[0], "to": json_column(end, 1)[0], "expression": expression}
        for start, end, expression in function.written_pieces()
    ]
