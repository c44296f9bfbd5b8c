"""How two texts differ, line by line."""

from difflib import SequenceMatcher
from typing import NamedTuple

_CONTEXT = 2
_MOST_LINES = 3000  # matching costs their square, so longer texts are shown whole


class Row(NamedTuple):
    kind: str  # "same", "old" or "new"
    number: int  # of the line, in the text that it is from
    text: str


def differences(old: str, new: str) -> list[list[Row]]:
    """Each stretch that differs, between a few lines that do not."""
    before, after = old.split("\n"), new.split("\n")
    if max(len(before), len(after)) > _MOST_LINES:
        return [[Row("old", 1, old), Row("new", 1, new)]] if old != new else []
    stretches = []
    for group in SequenceMatcher(None, before, after).get_grouped_opcodes(_CONTEXT):
        rows = []
        for change, old_start, old_end, new_start, new_end in group:
            if change != "equal":
                rows += [Row("old", n + 1, before[n]) for n in range(old_start, old_end)]
            kind = "same" if change == "equal" else "new"
            rows += [Row(kind, n + 1, after[n]) for n in range(new_start, new_end)]
        stretches.append(rows)
    return stretches
