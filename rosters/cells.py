"""Rows of tidy text, whatever kind of file they came from."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass

from rosters import limits
from rosters.errors import RosterError

_INVISIBLE = re.compile(
    "\x1b\\[[0-9;]*m|[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]"
)
_NOTHING = {"-", "--", "–", "—", "?", "n/a", "#n/a", "#ref!", "#value!", "#name?"}
_ADDRESS = r"[^\s@<>,;:\"]+@[\w-]+(?:\.[\w-]+)+"
_MAILBOX = re.compile(rf"([^<>@]*)<({_ADDRESS})>[,;]?|(?:mailto:)?({_ADDRESS})[,;]?", re.IGNORECASE)


@dataclass(frozen=True)
class Row:
    number: int
    cells: tuple[str, ...]

    def __getitem__(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]

    @property
    def start(self) -> str:
        return ", ".join(self.filled[:3])[:80]


def tidy_rows(records: Iterable[tuple[int, Iterable[str]]]) -> list[Row]:
    """The numbered records that hold anything. Reading stops as soon as a limit is passed."""
    rows: list[Row] = []
    for number, record in records:
        row = Row(number, tuple(_tidy(cell) if cell else "" for cell in record))
        if any(row.cells[limits.COLUMNS :]):
            raise RosterError(f"Row {number} has more than {limits.COLUMNS:,} columns, which is the limit.")
        if any(row.cells):
            rows.append(Row(number, row.cells[: limits.COLUMNS]))
        if len(rows) > limits.ROWS:
            raise RosterError(f"The file has more than {limits.ROWS:,} rows, which is the limit. Split it.")
    return rows


def _tidy(cell: str) -> str:
    text = " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", cell)).split())
    if text.startswith('="') and text.endswith('"'):  # keeps a spreadsheet from making a number of it
        text = text[2:-1]
    return "" if text.lower() in _NOTHING else text


def words(text: str) -> list[str]:
    """For comparing: no case, accents or punctuation."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return re.findall(r"[^\W_]+", "".join(letter for letter in letters if not unicodedata.combining(letter)))


def folded(text: str) -> str:
    return "".join(words(text))


def vocabulary(phrases: str) -> frozenset[str]:
    return frozenset(folded(phrase) for phrase in phrases.split(","))


def mailbox(text: str) -> tuple[str, str]:
    """The name and the address in `Ann Lee <ann@example.edu>` or a bare address; else both are empty."""
    match = _MAILBOX.fullmatch(text) if "@" in text else None
    return ((match[1] or "").strip(' "'), (match[2] or match[3]).lower()) if match else ("", "")


def is_email(text: str) -> bool:
    return bool(mailbox(text)[1])


def mostly(answers: Iterable[object]) -> bool:
    truths = [bool(answer) for answer in answers]
    return 2 * sum(truths) > len(truths)
