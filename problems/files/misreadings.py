"""What is sound YAML, but is unlikely to be read as its author meant."""

import re
from collections.abc import Iterator
from itertools import pairwise

from problems.errors import ProblemError
from problems.files.document import Entries, Items, Node, Text
from problems.files.syntax import quoting

PROSE = ("title", "text", "label")

_SET_APART = re.compile(r" {2,}#( \D|$)")  # a comment that is clearly meant as one
_TIGHT = re.compile(r"(?<![\w.])(\d+),(\d+)(?![\w.])")
_NUMBER = re.compile(r"-?\d+(\.\d+)?")


def misreadings(node: Node, lines: list[str], under: str = "") -> Iterator[ProblemError]:
    if isinstance(node, Entries):
        for key, value in node.items():
            if value is None:
                yield from _left_empty(key)
            elif key.lower() in PROSE and isinstance(value, Text):
                yield from _cut_short(key, value, lines)
            else:
                yield from misreadings(value, lines, key.lower())
    elif isinstance(node, Items):
        yield from _split_number(node, under)
        for item in node:
            yield from misreadings(item, lines, under)
    elif node and ", " in node and (match := _TIGHT.search(node)):
        yield _two_numbers(match[1], match[2], node.line)


def _left_empty(key: Text) -> Iterator[ProblemError]:
    if key.lower() in PROSE and (match := re.match(r": +(#\S.*)", key.after)):
        yield ProblemError(f"A # starts a comment, so the {key} is empty. {quoting(key, match[1])}", key.line)
    elif re.match(r" *[,}]", key.after):
        cause = f'A comma has split off "{key}", which is ignored.'
        yield ProblemError(f"{cause} Give it a value, or quote whatever holds a comma.", key.line)
    elif re.match(r": *[,}]", key.after):
        yield ProblemError(f"{key} has no value, so it is ignored. Give it one, or remove it.", key.line)


def _cut_short(key: Text, value: Text, lines: list[str]) -> Iterator[ProblemError]:
    if re.match(" +#", value.after) and not _SET_APART.match(value.after):
        ending = " ".join(value.split()[-6:])
        cause = f'A # starts a comment, so the {key} ends at "{ending}".'
        yield ProblemError(f"{cause} {quoting(key, value + value.after.rstrip())}", key.line)
    elif match := re.match(r": +(&\S+) +[^|>\s\"']", key.after):
        cause = f"YAML takes {match[1]} for an anchor, and leaves it out of the {key}."
        yield ProblemError(f"{cause} {quoting(key, f'{match[1]} {value}')}", key.line)
    for index in range(key.line, value.line - 1):
        if lines[index].lstrip().startswith("#"):
            cause = f"A # starts a comment, so this line is left out of the {key}."
            yield ProblemError(f"{cause} Write {key}: | on the line above.", index + 1)


def _split_number(items: Items, under: str) -> Iterator[ProblemError]:
    """`[3,4]` is only terse. But `[1, 1,5, 2]`, `[1,000]` and choices of `[1,5,2,5]` hold decimal commas."""
    texts = [item for item in items if isinstance(item, Text)]
    spaced = any(text.after.startswith(", ") for text in texts[:-1])
    numbers = [float(text) for text in texts if _NUMBER.fullmatch(text)]
    jumbled = under == "choices" and numbers not in (sorted(numbers), sorted(numbers, reverse=True))
    for left, right in pairwise(texts):
        tight = left.lstrip("-").isdecimal() and right.isdecimal() and left.after.startswith(f",{right}")
        if tight and (spaced or jumbled or re.match(r"0\d", right)):
            yield _two_numbers(left, right, left.line)
            return


def _two_numbers(left: str, right: str, line: int) -> ProblemError:
    one = f"{left}.{right}" + f" or {left}{right}" * (len(right) == 3)
    return ProblemError(
        f"{left},{right} is read as two numbers, {left} and {right}. For one, write {one}; "
        "for two, put a space after the comma.",
        line,
    )
