"""A worked solution as Markdown. Equations are plain text in code blocks, so they read in a terminal too."""

import re
from collections.abc import Callable, Iterator
from itertools import groupby

from solutions.maths import Term
from solutions.rendering.plain import Plain
from solutions.steps import Amount, Equation, Picture, Sentence, Step, Table, Words, WorkedSolution

_LONGEST_LINE = 100
# An underscore inside a word, as in A_y, is only text.
_MARKUP = re.compile(r"[\\`*\[\]<>|&]|(?<![^\W_])_|_(?![^\W_])")

Saver = Callable[[Picture], str]  # stores a picture, and gives its address


def escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", " ".join(text.split()))


def as_markdown(solution: WorkedSolution, save: Saver | None = None, level: int = 2) -> str:
    """Each step has a heading of that `level`. With nothing to `save` them, pictures are left out."""
    notation = Plain(solution.conventions.decimal_mark)
    paragraphs = []
    for number, step in enumerate(solution.steps, 1):
        paragraphs += [f"{'#' * level} {number}. {escaped(step.title)}", *_paragraphs(step, notation, save)]
    return "\n\n".join(paragraphs) + "\n"


def _paragraphs(step: Step, notation: Plain, save: Saver | None) -> Iterator[str]:
    blocks = [block for block in step.blocks if save or not isinstance(block, Picture)]
    for kind, group in groupby(blocks, type):
        if kind is Equation:
            yield "\n".join(["```text", *(_equation(each, notation) for each in group), "```"])  # type: ignore[arg-type]
            continue
        for block in group:
            if isinstance(block, Sentence):
                yield escaped(in_plain(block.words, notation))
            elif isinstance(block, Table):
                yield _table(block, notation)
            elif isinstance(block, Picture) and save:
                yield f"![{escaped(block.caption)}]({save(block)})"


def in_plain(words: Words, notation: Plain) -> str:
    def plain(item: str | Term | Amount) -> str:
        if isinstance(item, Amount):
            return _with_unit(notation(item.term), item.unit)
        return item if isinstance(item, str) else notation(item)

    return "".join(map(plain, words))


def _with_unit(text: str, unit: str) -> str:
    return f"{text} {unit}" if unit and unit != "°" else text + unit


def _equation(equation: Equation, notation: Plain) -> str:
    lead, note = (in_plain(words, notation) for words in (equation.lead, equation.note))
    first, *others = map(notation, equation.sides)
    first = f"{lead}:  {first}" if lead else first
    long = len(others) > 1 and len(" = ".join([first, *others])) > _LONGEST_LINE
    joint = "\n" + " " * min(len(first), 24) + " = " if long else " = "
    text = _with_unit(" = ".join([first, joint.join(others)]) if others else first, equation.unit)
    return f"{text}  ({note})" if note else text


def _table(table: Table, notation: Plain) -> str:
    rows = [[escaped(in_plain(cell, notation)) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(3, *map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    lines = (" | ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) for row in rows)
    return "\n".join(f"| {line} |" for line in lines)
