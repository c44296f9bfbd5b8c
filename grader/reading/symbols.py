"""Symbols as people write them: run together (`qL`), in Greek (`α`), in either case, with or without `_`."""

import re
from collections.abc import Callable, Iterable
from functools import lru_cache

from analysis.functions.printing import GREEK
from grader.reading.text import Unreadable, quoted
from problems.expressions.evaluation import ANSWER_FUNCTIONS, CONSTANTS
from problems.expressions.parsing import TIMES

_WORD = re.compile(r"(?<![\d.])[^\W\d]\w*|(?<=[\d.])(?![eE][-+]?\d)[^\W\d]\w*")
_BRACED = re.compile(r"_[{(](\w+)[})]")
_SAME_LETTER = str.maketrans("₀₁₂₃₄₅₆₇₈₉ℓϕϑµ", "0123456789lφθμ", "_")
_REVERSED = {"EA": "AE"}
_OTHER_NAMES = {"arctan": "atan", "cosec": "csc"}
_SHORT_INVERSES = {"asin": "arcsin", "acos": "arccos"}  # beside a symbol a, these are products
_Reading = tuple[str, ...]


class Vocabulary:
    """The names that an answer may use, beside the functions and constants."""

    def __init__(self, symbols: Iterable[str]) -> None:
        self.symbols = tuple(symbols)
        self._spellings = {name: name for name in (*ANSWER_FUNCTIONS, *CONSTANTS, "rad")}
        self._spellings |= _OTHER_NAMES | ({} if {"a", "A"} & set(self.symbols) else _SHORT_INVERSES)
        self._spellings |= {spelling: name for name in self.symbols for spelling in _spellings(name)}

    def names_in(self, word: str) -> _Reading | None:
        """The names that make up a word, or None. Letter case counts only where it tells two apart."""
        word = word.translate(_SAME_LETTER)
        for fold in (str, str.casefold):
            if readings := self._readings(fold(word), fold):
                if len(readings) > 1:
                    ways = " or ".join("*".join(reading) for reading in sorted(readings)[:2])
                    raise Unreadable(f"{quoted(word)} can be read two ways. Type {ways}.")
                return readings.pop()
        return None

    def spells(self, word: str) -> bool:
        """Whether the word, in the case as typed, is a product of symbols."""
        return bool(self.symbols) and any(
            set(names) <= set(self.symbols) for names in self._readings(word, str)
        )

    def separated(self, text: str) -> str:
        """The text with each symbol under its own name, and joined to the next as the grammar has it."""

        def separate(word: re.Match[str]) -> str:
            names = self.names_in(word[0])
            if names is None:
                return word[0]
            return (
                "".join(name + (" " if name in ANSWER_FUNCTIONS else TIMES) for name in names[:-1])
                + names[-1]
            )

        return _WORD.sub(separate, _BRACED.sub(r"\1", text))

    def _readings(self, word: str, fold: Callable[[str], str]) -> set[_Reading]:
        """Those with the fewest names. Two are enough to show that there is a doubt."""
        best: list[set[_Reading]] = [{()}, *(set() for _ in word)]
        spellings = [(fold(spelling), name) for spelling, name in self._spellings.items()]
        for end in range(1, len(word) + 1):
            found = [
                (*start, name)
                for spelling, name in spellings
                if word.endswith(spelling, 0, end)
                for start in best[end - len(spelling)]
            ]
            fewest = min(map(len, found), default=0)
            best[end] = set(sorted({reading for reading in found if len(reading) == fewest})[:2])
        return best[-1] if word else set()


@lru_cache(maxsize=256)
def vocabulary(*symbols: str) -> Vocabulary:
    return Vocabulary(symbols)


def _spellings(name: str) -> set[str]:
    bare = name.translate(_SAME_LETTER)
    letters = bare.rstrip("0123456789")
    found = {bare, GREEK.get(letters, letters) + bare[len(letters) :], _REVERSED.get(bare, bare)}
    return found | ({letters + "o"} if bare == letters + "0" else set())
