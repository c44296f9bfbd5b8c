"""A problem's text as the forms show it, in values that JSON can hold."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from problems.editing.data import get
from problems.editing.expected import known
from problems.editing.fields import Form, Section
from problems.editing.items import Editable, Item
from problems.editing.places import LISTS, Places
from problems.editing.sections import SECTIONS
from problems.editing.summaries import summary

_COVERED = {
    *(str(section.path[-1]).lower() for section in SECTIONS.values() if section.path),
    *(str(field.where[0]) for field in SECTIONS["details"].forms[0].fields),
    *("format", "structure", "type", "expect"),
}


def outline(source: str) -> dict[str, Any]:
    """`others` are the parts that no form covers. Only broken YAML raises ProblemError."""
    editable = Editable(source)
    places = editable.places
    units = {"force": "kN", "length": "m"}
    return {
        "sections": [
            {"name": section.name, "items": [_item(editable, item) for item in editable.items(section)]}
            for section in SECTIONS.values()
            if editable.covers(section) and (places.type in section.types or _is_needed(editable, section))
        ],
        "places": {name: getattr(places, name) for name in LISTS},
        "units": {name: _text(get(editable.data, ("units", name))) or unit for name, unit in units.items()},
        "others": list(_others(editable)),
        "known": {"count": len(known(editable.data)), "line": editable.file.line_of(("expect",))},
    }


def descriptions() -> dict[str, Any]:
    """Every section's forms, which are the same for every file."""
    return {
        name: {
            "heading": section.heading,
            "noun": section.noun,
            "empty": section.empty,
            "forms": [_form(form) for form in section.forms],
        }
        for name, section in SECTIONS.items()
    }


def _form(form: Form) -> dict[str, Any]:
    fields = [asdict(field) | {"options": list(field.options.items())} for field in form.fields]
    return {"kind": form.kind, "title": form.title, "fields": fields}


def _text(data: object) -> str:
    return data if isinstance(data, str) else ""


def _is_needed(editable: Editable, section: Section) -> bool:
    return len(section.types) == len(SECTIONS["nodes"].types) or bool(editable.pairs(section))


def _item(editable: Editable, item: Item) -> dict[str, Any]:
    return {
        "line": editable.line_of(item),
        "summary": summary(item),
        "kind": item.form.kind if item.form else None,
        "values": item.values,
        "readings": item.readings,
        "targets": _targets(item, editable.places),
    }


def _targets(item: Item, places: Places) -> list[str]:
    """What shows it in the figure, each as a data attribute's name and value."""
    match item.section.name:
        case "nodes":
            return [f"node:{item.key}"]
        case "supports":
            return [f"support:{item.key}", f"settlement:{item.key}"]
        case "loads":
            return [f"load:{item.index}"]
        case "hinges":
            return [f"node:{_text(item.data)}"]
        case "members" | "bars":
            return [f"member:{link}" for link in places.links_along(_text(item.data))]
    named = item.values
    run = named.get("run") or named.get("bar") or named.get("member") or ""
    links = places.links if run == "default" else places.links_along(run)
    points = [f"support:{named['support']}"] if "support" in named else []
    points += [f"node:{named[name]}" for name in ("node", "place") if name in named]
    return points + [f"member:{link}" for link in links]


def _others(editable: Editable) -> Iterator[dict[str, Any]]:
    unread = {str(s.path[-1]).lower() for s in SECTIONS.values() if s.path and not editable.covers(s)}
    for within in ((), ("structure",)):
        keys = get(editable.data, within)
        for key in keys if isinstance(keys, dict) else ():
            if key.lower() not in _COVERED - unread:
                yield {"name": key, "line": editable.file.line_of((*within, key))}
