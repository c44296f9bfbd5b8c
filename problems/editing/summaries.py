"""An item in a few words."""

from problems.editing.data import Path
from problems.editing.fields import filled
from problems.editing.items import Editable, Item
from problems.editing.sections import SECTIONS
from problems.editing.writing import inline


def summary(item: Item) -> str:
    if not item.form:
        return f"{item.key}: " * bool(item.key) + inline(item.data, False) if item.path else "Title and text"
    words = dict(item.values)
    for field in item.form.fields:
        if (value := words[field.name]) and value in field.options:
            words[field.name] = field.options[value][0].lower() + field.options[value][1:]
    text = filled(item.form.summary, words).replace("(1 points)", "(1 point)")
    starts_with_words = any(
        item.form.summary.startswith(f"{{{f.name}}}") for f in item.form.fields if f.options
    )
    return (text[:1].upper() + text[1:] if starts_with_words else text) or "No value"


def described(editable: Editable, path: Path) -> str:
    """What stands at a path, as a message names it."""
    keys = [str(step).lower() for step in path]
    for section in SECTIONS.values():
        depth = len(section.path)
        if depth and keys[:depth] == [str(step).lower() for step in section.path]:
            for item in editable.items(section):
                if path[depth : depth + 1] in ((), item.path[depth:]):
                    return f"the {section.noun} “{summary(item)}”"
    return "the text" if keys == ["text"] else keys[1] if keys[0] == "structure" else keys[0]
