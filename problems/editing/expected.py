"""The known answers under `expect`, which a changed problem may no longer give."""

from collections.abc import Collection

from problems.checking.expectations import unmet_expectations
from problems.editing.data import Data, get, with_value
from problems.editing.items import Editable
from problems.editing.sections import ORDER
from problems.errors import ProblemError
from problems.problem import read_problem


def known(data: Data) -> dict[str, Data]:
    expect = get(data, ("expect",))
    return expect if isinstance(expect, dict) else {}


def stale(source: str) -> list[str]:
    """The known answers that the example does not give; none while the problem has other faults."""
    try:
        problem = read_problem(source)
        example = problem.variant()
        if problem.file.ask:
            for part in example.parts:
                example.answer(part)
    except ProblemError:
        return []
    expect = problem.file.expect
    return [key.text for key in expect if any(unmet_expectations(example, {key: expect[key]}))]


def with_questions_listed(data: Data) -> Data:
    """Without `ask`, the known answers are the questions. This writes them there, so that they stay."""
    if get(data, ("ask",)) or not known(data):
        return data
    return with_value(data, ("ask",), list(known(data)), ORDER)


def without(data: Data, keys: Collection[str]) -> Data:
    kept = {key: value for key, value in known(data).items() if key not in keys}
    return with_value(data, ("expect",), kept) if keys else data


def forget(source: str) -> str:
    """Remove them all."""
    editable = Editable(source)
    return editable.saying(with_value(with_questions_listed(editable.data), ("expect",), None))
