"""Make a text say something else, by the smallest cuts. Every comment is kept."""

import re
from contextlib import suppress

from problems.editing.data import Data, Path, same
from problems.editing.marks import Entry, Mark, Marked, marked
from problems.editing.writing import after_lead, block_entry, inline, scalar
from problems.errors import ProblemError

_MAX_CUTS = 250


def rewrite(file: Marked, wanted: Data) -> str:
    """The text is read again after each cut, so what is returned is known to say `wanted`."""
    comments = sorted(file.comments(0, len(file.text)))
    seen = {file.text}
    with suppress(ProblemError):
        while not same(file.root.data, wanted) and len(seen) < _MAX_CUTS:
            file = marked(_cut(file, file.root, wanted, ()))
            if file.text in seen:
                break
            seen.add(file.text)
        if same(file.root.data, wanted) and sorted(file.comments(0, len(file.text))) == comments:
            return file.text
    raise ProblemError("The forms cannot make this change to the file as it is written. Make it in the YAML.")


def _cut(file: Marked, parent: Mark, wanted: Data, path: Path) -> str:
    """Mend the first difference between a list or a map and what is wanted of it."""
    keys = list(wanted) if parent.kind == "map" else [None] * len(wanted)
    values = list(wanted.values()) if parent.kind == "map" else wanted
    spare = len(parent.entries) - len(values)
    for index, entry in enumerate(parent.entries):
        if index == len(values):
            return _remove(file, parent, index)
        if entry.key and entry.name != keys[index]:
            if entry.name in wanted and keys[index] not in parent.data:
                return _insert(file, parent, index, keys[index], values[index], path)
            if spare > 0 or keys[index] in parent.data:
                return _remove(file, parent, index)
            renamed = scalar(str(keys[index]), not parent.is_block, entry.key.style)
            return _splice(file, entry.key.start, entry.key.end, renamed)
        if not same(entry.value.data, values[index]):
            if spare > 0 and not entry.key:
                return _remove(file, parent, index)
            return _change(file, parent, entry, values[index], (*path, keys[index] or index))
    index = len(parent.entries)
    return _insert(file, parent, index, keys[index], values[index], path)


def _is_section(path: Path, value: Data) -> bool:
    """Whether it is one of the lists and maps that are started with a line for each entry."""
    names = [str(step).lower() for step in path]
    return not isinstance(value, str) and names[:-1] in ([], ["structure"]) and names != ["units"]


def _change(file: Marked, parent: Mark, entry: Entry, value: Data, path: Path) -> str:
    old = entry.value
    if old.kind != "scalar" and type(old.data) is type(value):
        return _cut(file, old, value, path)
    was_block_text = old.style in ("|", ">")
    unfolded = (was_block_text and isinstance(value, str)) or _is_section(path, value)
    if parent.is_block:
        margin = re.search(r"\n( +)\S", file.text[old.start : old.end]) if was_block_text else None
        indent, end = len(margin[1]) if margin else file.column(entry.start) + 2, file.line_end(old.end)
        head, below = after_lead(value, indent, unfolded)
        swallows_comment = head == " |" and re.match(rf"\s*\n {{{indent},}}#", file.text[end:])
        if below and not swallows_comment:
            return _splice(file, entry.lead, end, head + _remark(file, old) + below, keep=_remark(file, old))
    written = inline(value, not parent.is_block, old.style)
    if old.is_block or old.start == old.end:
        colon = ":" if entry.key and entry.lead == entry.key.end else ""
        return _splice(file, entry.lead, old.end, f"{colon} {written}")
    return _splice(file, old.start, old.end, written)


def _remark(file: Marked, old: Mark) -> str:
    """The comment on a value's line, with the spaces before it."""
    if old.style not in ("|", ">"):
        return file.text[old.end : file.line_end(old.end)]
    return file.text[old.start : file.line_end(old.start)].lstrip("|>+-0123456789")


def _insert(file: Marked, parent: Mark, index: int, key: str | None, value: Data, path: Path) -> str:
    if parent.is_block:
        first = parent.entries[0].start
        column = file.column(first)
        written = block_entry(key, value, column, key is not None and _is_section((*path, key), value))
        margin = "\n" + " " * column
        place = file.line_end(parent.entries[index - 1].value.end) if index else first
        return _splice(file, place, place, margin + written if index else written + margin)
    written = ("" if key is None else f"{scalar(key, True)}: ") + inline(value, True)
    if index:
        place = parent.entries[index - 1].value.end
        return _splice(file, place, place, f", {written}")
    return _splice(file, parent.start + 1, parent.start + 1, written + ", " * bool(parent.entries))


def _remove(file: Marked, parent: Mark, index: int) -> str:
    entry, later = parent.entries[index], parent.entries[index + 1 :]
    start, end = file.line_start(entry.start), file.line_end(entry.value.end)
    indent = file.text[start : entry.start]
    if parent.is_block and not indent.strip():
        kept = "".join(f"{indent}{comment}\n" for comment in file.comments(start, end))
        return file.text[:start] + kept + file.text[end + 1 :]
    if later:
        return _splice(file, entry.start, later[0].start, "")
    if index:
        return _splice(file, parent.entries[index - 1].value.end, entry.value.end, "")
    return _splice(file, entry.start, entry.value.end if parent.is_block else parent.end - 1, "")


def _splice(file: Marked, start: int, end: int, new: str, keep: str = "") -> str:
    """Comments in what is cut go on lines of their own above, except `keep`, which `new` holds."""
    comments = file.comments(start, end)
    if keep.lstrip() in comments:
        comments.remove(keep.lstrip())
    line = file.line_start(start)
    before = file.text[line:start]
    indent = before[: len(before) - len(before.lstrip())]
    lifted = "".join(f"{indent}{comment}\n" for comment in comments)
    return file.text[:line] + lifted + before + new + file.text[end:]
