"""What differs between two versions of a problem, in words for the instructor."""

from collections.abc import Iterator

from courses.services.regrading import numbers
from courses.services.regrading.matching import Match, Uncarried
from problems.parts import Part
from problems.problem import Problem
from problems.variant import Variant


def changes(old: Problem, new: Problem, match: Match) -> list[str]:
    before, after = numbers.example_of(old), numbers.example_of(new)
    found = [*_of_parameters(old, new), *_of_parts(before, after, match)]
    if old.file.text.strip() != new.file.text.strip():
        found.append("The statement is reworded.")
    if old.units != new.units:
        was, now = (f"{each.units.force} and {each.units.length}" for each in (old, new))
        found.append(f"The units were {was}, and are now {now}.")
    return found


def other_figure(old: Problem, new: Problem, match: Match) -> list[Variant]:
    """The old example, and the same numbers in the new version, if they make another figure."""
    before = numbers.example_of(old)
    try:
        after = numbers.carried(before, new, match.converted, seed=0)
    except Uncarried:
        after = numbers.example_of(new)
    return [before, after] if numbers.looks_different(before, after) else []


def _of_parameters(old: Problem, new: Problem) -> Iterator[str]:
    sources = numbers.sources(old, new)
    for name, parameter in new.parameters.items():
        source, now = sources.get(name, name), numbers.definition(parameter)
        if source not in old.parameters:
            given = " Students who have their numbers get its example, if that suits their numbers."
            yield f"{name} is new: {now}.{given if parameter.drawn else ''}"
        elif source != name:
            yield f"{source} is now called {name}."
        elif (was := numbers.definition(old.parameters[name])) != now:
            fate = (
                "Students keep the value that they have"
                if name in sources
                else "Their own values are dropped"
            )
            yield f"{name} was {was}, and is now {now}. {fate}."
    for name in old.parameters:
        if name not in new.parameters and name not in sources.values():
            yield f"{name} is removed."


def _of_parts(old: Variant, new: Variant, match: Match) -> Iterator[str]:
    pairs = match.pairs(old, new)
    sources, targets = [before.key for before, _ in pairs], [after.key for _, after in pairs]
    for before, after in pairs:
        yield from _of_part(before, after)
    for part in (part for part in new.parts if part.key not in targets):
        yield f"“{part.description}” is new. It is blank in earlier attempts, and no attempt is given back."
    for part in (part for part in old.parts if part.key not in sources):
        yield f"“{part.description}” is removed. Its answers stay in the history."
    if sources != [part.key for part in old.parts if part.key in sources]:
        yield "The parts are in another order."


def _of_part(before: Part, after: Part) -> Iterator[str]:
    for what, was, now in (
        ("quantity", before.key, after.key),
        ("unit", before.unit_text or "none", after.unit_text or "none"),
        ("tolerance", _tolerance(before), _tolerance(after)),
        ("weight", f"{before.points:g}", f"{after.points:g}"),
    ):
        if was != now:
            yield f"“{after.description}”: its {what} was {was}, and is now {now}."
    if before.key == after.key and before.description != after.description:
        yield f"“{before.description}” now reads “{after.description}”."


def _tolerance(part: Part) -> str:
    return "the usual one" if part.tolerance is None else f"{100 * part.tolerance:g} %"
