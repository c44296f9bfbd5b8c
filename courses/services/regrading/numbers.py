"""A student's parameter values, in a problem's new version."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from courses.services.regrading.matching import Uncarried
from problems.conditions import holds
from problems.errors import ProblemError
from problems.problem import Problem
from problems.schema.parameters import ParameterSection
from problems.seeds import SEEDS
from problems.store import MAX_DRAWS, solved
from problems.units import Kind
from problems.variant import Variant


def carried(old: Variant, problem: Problem, converted: bool, seed: int) -> Variant:
    """With every value that the student had, in or out of its new range, and their posing. Raises Uncarried.

    A new parameter takes its example, which is what a number that has become a range used to be. Where that
    does not suit the student's other values, it is drawn from their `seed`.
    """
    if old.problem.source == problem.source:
        return old
    if set(old.problem.symbols) - set(problem.symbols):
        raise Uncarried("Its answers are in symbols that the new version does not have.")
    kept = {
        name: _converted(old, source, problem, name, converted)
        for name, source in sources(old.problem, problem).items()
    }
    solvable, failure = [], ""
    for added in _values_to_add(problem, kept, seed):
        try:
            variant = solved(problem.variant_with(added | kept).posed(old.posing))
            if not broken_conditions(variant):
                return variant
            solvable.append(variant)
        except ProblemError as error:
            failure = failure or str(error)
    if not solvable:
        raise Uncarried(f"The new version cannot be solved with these numbers. {failure}")
    return solvable[0]


def broken_conditions(variant: Variant) -> list[str]:
    return [each.text for each in variant.problem.file.require if not holds(each, variant.numeric)]


def sources(old: Problem, new: Problem) -> dict[str, str]:
    """For each drawn parameter that has a value to keep, its old name. One renamed is known by its range."""
    drawn = {name: parameter for name, parameter in new.parameters.items() if parameter.drawn}
    found = {name: name for name in drawn if name in old.parameters and name not in old.symbols}
    gone = {name: definition(each) for name, each in old.parameters.items() if name not in new.parameters}
    for name in (name for name in drawn if name not in old.parameters):
        if source := next((each for each, was in gone.items() if was == definition(drawn[name])), None):
            found[name] = source
            del gone[source]
    return found


def definition(parameter: ParameterSection) -> str:
    """In words."""
    if parameter.start and parameter.to:
        words = f"{parameter.start.text} to {parameter.to.text}"
        words += f" in steps of {parameter.step.text}" if parameter.step else ""
    elif parameter.choices:
        words = "one of " + ", ".join(parameter.choices)
    else:
        words = str(parameter.value or "a symbol")
    return f"{words} ({parameter.unit.name})" if parameter.unit else words


def looks_different(old: Variant, new: Variant) -> bool:
    """Whether the structure, its loads or their units are not the same."""
    return old is not new and _outline(old) != _outline(new)


@lru_cache(maxsize=32)
def example_of(problem: Problem) -> Variant:
    return problem.variant()


def _outline(variant: Variant) -> str:
    """A load's formula is a function, which is compared by its values."""
    structure = variant.numeric.structure
    text = re.sub(r" at 0x[0-9a-f]+", "", repr((structure, variant.units)))
    if "function" in text and variant.stable:
        text += repr(variant.numeric.solution.scales)
    return text


def _values_to_add(problem: Problem, kept: Mapping[str, Any], seed: int) -> Iterator[dict[str, Any]]:
    yield example_of(problem).parameters
    if any(parameter.drawn and name not in kept for name, parameter in problem.parameters.items()):
        for step in range(MAX_DRAWS):
            try:
                yield problem.variant((seed + step) % SEEDS.stop).parameters
            except ProblemError:
                continue


def _converted(old: Variant, source: str, problem: Problem, name: str, converted: bool) -> Any:
    """A parameter whose example is the same number as before keeps its number, whatever its unit."""
    value = old.parameters[source]
    before, after = example_of(old.problem).parameters[source], example_of(problem).parameters[name]
    if any(isinstance(each, str) for each in (value, before, after)) or before == after:
        return value
    was, now = old.problem.parameters[source].unit, problem.parameters[name].unit
    if unit := was or now:
        if unit.powers.angle or (was and now and was.powers != now.powers):
            return value
        old_size = was.size if was else unit.size / old.units.per(unit)
        new_size = now.size if now else unit.size / problem.units.per(unit)
        return float(f"{value * old_size / new_size:.12g}")
    if not converted:
        return value
    for factor in (problem.units.per(old.units.of(kind)) for kind in Kind):
        if math.isclose(before * factor, after, rel_tol=1e-3):
            return float(f"{value * factor:.12g}")
    raise Uncarried(f"{name} cannot be converted, since its example is not the old one in the new units.")
