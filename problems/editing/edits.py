"""Add, change or remove an item: text in, text out. What cannot be done raises ProblemError."""

from collections.abc import Iterator
from itertools import islice, product

from problems.editing import expected, names
from problems.editing.data import get, merged
from problems.editing.fields import KEY, Field, Form, Section, Values
from problems.editing.items import Editable, Item, Pair, section_called
from problems.editing.places import Places
from problems.editing.sections import ORDER
from problems.editing.summaries import described
from problems.editing.writing import cleaned
from problems.errors import ProblemError

_NAMED = ("nodes", "parameters")
_USES_SHOWN = 5
_CHOICES_TRIED = 200
_LACKING = {
    "nodes": "node",
    "supported": "support",
    "runs": "member",
    "ends": "member",
    "bars": "pin-ended bar",
    "words": "parameter that is drawn from a list of words",
}


def add(source: str, section_name: str, kind: str = "", values: Values | None = None) -> str:
    """It comes last in its section. Fields that are not given get values that suit the file."""
    editable, section = Editable(source), section_called(section_name)
    if not section.path:
        raise ProblemError("A problem has one title and one text.")
    if section.name == "questions":
        editable = Editable(editable.saying(expected.with_questions_listed(editable.data)))
    form = _form(section, kind) if kind else _usual_form(section, editable.places)
    start = _fresh(editable, section, form, {}, _typed(form, values or {}))
    key, data = _packed(form, start, list(start))
    _check_key(editable, section, key)
    pairs = [*editable.pairs(section), (key, section.shortened(data))]
    return editable.saying(editable.with_pairs(section, pairs))


def change(source: str, section_name: str, index: int, values: Values, kind: str = "") -> str:
    """Set some fields. A new name for a node or a parameter is put wherever the old one is used."""
    editable = Editable(source)
    item = editable.item(section_name, index, kind)
    form, values = form_of(editable, item), _typed(form_of(editable, item), values)
    if section_name in _NAMED and item.key and (name := values.pop("name", item.key)) != item.key:
        return change(names.renamed(editable, item.path, item.key, name), section_name, index, values)
    return _replaced(editable, item, _packed(form, item.values | values, list(values)))


def change_kind(source: str, section_name: str, index: int, kind: str) -> str:
    """Make an item another kind of its section, with what the two have in common."""
    editable = Editable(source)
    item = editable.item(section_name, index)
    old, new = form_of(editable, item), _form(item.section, kind)
    kept = {f.name: item.values[f.name] for f in new.fields if _carries_over(f, old, item.values)}
    if kind == "other":
        kept["find"] = get(item.section.expanded(item.data), ("find",))
    start = _fresh(editable, item.section, new, item.values, kept)
    return _replaced(editable, item, _packed(new, start, list(start)))


def remove(source: str, section_name: str, index: int) -> str:
    """A node or a parameter that is in use is refused. Known answers that name it go with it."""
    editable = Editable(source)
    item = editable.item(section_name, index)
    if not item.path:
        raise ProblemError("A problem needs its title.")
    pairs = editable.pairs(item.section)
    data = editable.with_pairs(item.section, pairs[:index] + pairs[index + 1 :])
    uses = list(names.uses(editable, item.key)) if section_name in _NAMED and item.key else []
    in_expect = [use for use in uses if str(use.path[0]).lower() == "expect" and use.path[1:]]
    if others := [use for use in uses if use not in in_expect]:
        users = {described(editable, use.path): editable.file.line(use.start) for use in others}
        listed = [f"{user} (line {line})" for user, line in users.items()]
        listed[_USES_SHOWN:] = [f"{len(listed) - _USES_SHOWN} more"] * (len(listed) > _USES_SHOWN)
        raise ProblemError(f"{item.key} is used by {', '.join(listed)}. Change or remove that first.")
    return editable.saying(expected.without(data, [str(use.path[1]) for use in in_expect]))


def form_of(editable: Editable, item: Item) -> Form:
    if not item.form:
        raise ProblemError("No form covers this. Change it in the YAML.", editable.line_of(item))
    return item.form


def _form(section: Section, kind: str) -> Form:
    if found := next((form for form in section.forms if form.kind == kind), None):
        return found
    raise ProblemError(f"{kind} is not a kind of {section.noun}.")


def _usual_form(section: Section, places: Places) -> Form:
    usual = {
        "nodes": "along" if places.type == "beam" else "point",
        "supports": "roller" if places.supported else "pin",
        "questions": "bar" if places.type == "truss" else "reaction" if places.supported else "whole",
    }
    return _form(section, usual.get(section.name, section.forms[0].kind))


def _typed(form: Form, values: Values) -> Values:
    one_line = {name: form.field(name).control != "prose" for name in values}
    return {
        name: cleaned(t).replace("\n", " ") if one_line[name] else cleaned(t) for name, t in values.items()
    }


def _carries_over(field: Field, old: Form, values: Values) -> bool:
    before = next((each for each in old.fields if each.name == field.name), None)
    value = values.get(field.name)
    return bool(before and value and (before.options == field.options or value in field.options))


def _options(field: Field, places: Places) -> list[str]:
    return [*field.options, *(getattr(places, field.among) if field.among else ())]


def _first_value(field: Field, places: Places) -> str:
    return field.default if field.default or field.optional else next(iter(_options(field, places)), "")


def _fresh(editable: Editable, section: Section, form: Form, former: Values, given: Values) -> Values:
    """Values for all of a form's fields. A question gets the first choices that are not asked already."""
    places = editable.places
    values = {f.name: _first_value(f, places) for f in form.fields}
    proposed = form.propose(places, former)
    values |= {name: proposed[name] for name in values if proposed.get(name)} | given
    if section.name != "questions" or not form.pattern:
        return values
    asked = [get(section.expanded(data), ("find",)) for _, data in editable.pairs(section)]
    unasked = (v for v in _variations(form, values, given, places) if form.pack(v)[1]["find"] not in asked)
    return next(unasked, values)


def _variations(form: Form, values: Values, given: Values, places: Places) -> Iterator[Values]:
    free = [f for f in form.fields if f.control == "choice" and not f.optional and f.name not in given]
    for chosen in islice(product(*(_options(field, places) for field in free)), _CHOICES_TRIED):
        yield values | {field.name: value for field, value in zip(free, chosen, strict=True)}


def _packed(form: Form, values: Values, changed: list[str]) -> Pair:
    for field in map(form.field, changed):
        if not field.optional and not field.write(values[field.name]):
            if field.among and not field.other:
                raise ProblemError(f"The problem has no {_LACKING[field.among]} to choose yet.")
            raise ProblemError(f"“{field.label}” cannot be empty.")
    key, data = form.pack(values)
    if form.unpack(key, data) is None:
        raise ProblemError("That cannot go here. Give one value, and write decimals with a point.")
    return key, data


def _check_key(editable: Editable, section: Section, key: str | None) -> None:
    if key is not None and section.name in _NAMED:
        names.check_new(editable, key)
    elif key is not None and key in dict(editable.pairs(section)):
        where = next(f.options.get(key, key) for f in section.forms[0].fields if f.path == KEY)
        raise ProblemError(f"{where} has its {section.noun} already.")


def _replaced(editable: Editable, item: Item, new: Pair) -> str:
    """Only what differs from the item's own values is written, so the rest keeps its spelling."""
    section, (key, after) = item.section, new
    old_key, before = form_of(editable, item).pack(item.values)
    if key != old_key:
        _check_key(editable, section, key)
    data = merged(section.expanded(item.data), before, after, ORDER if not item.path else ())
    pairs = editable.pairs(section)
    was_long = section.shortened(item.data) is not item.data
    pairs[item.index] = key if key != old_key else item.key, data if was_long else section.shortened(data)
    return editable.saying(editable.with_pairs(section, pairs))
