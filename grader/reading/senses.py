"""Senses as engineers write them: `12 down`, `15 (C)`, `20 ↺`."""

import re

from grader.reading.symbols import Vocabulary
from grader.reading.text import Unreadable, quoted
from problems.parts import Sense

# Each line has a sense, its opposite, and the spellings of each. The first spelling is used in messages.
_Spellings = tuple[str, ...]
_UP = ("up", "upward", "upwards", *"↑⬆⇑⭡")
_DOWN = ("down", "downward", "downwards", *"↓⬇⇓⭣")
_RIGHT = ("right", "rightward", "rightwards", "to the right", "to right", "->", *"→➡⇒⟶⭢")
_LEFT = ("left", "leftward", "leftwards", "to the left", "to left", "<-", *"←⬅⇐⟵⭠")
_ANTICLOCKWISE = ("ccw", "acw", "counter clockwise", "anti clockwise", *"↺⟲↶⤺")
_CLOCKWISE = ("cw", "clockwise", *"↻⟳↷")
_TENSION = ("T", "tension", "tensile", "tens", "in tension", "←→")
_COMPRESSION = ("C", "compression", "compressive", "comp", "compr", "in compression", "→←")


def _slanting(vertical: str, horizontal: str, arrow: str) -> _Spellings:
    joins = (f"{vertical}-", f"{vertical} and ", f"{vertical} and to the ", f"{vertical} to the ")
    return (*(join + horizontal for join in joins), arrow)


_OPPOSITES: tuple[tuple[Sense, Sense | None, _Spellings, _Spellings], ...] = (
    (Sense.UP, Sense.DOWN, _UP, _DOWN),
    (Sense.RIGHT, Sense.LEFT, _RIGHT, _LEFT),
    (Sense.UP_RIGHT, Sense.DOWN_LEFT, _slanting("up", "right", "↗"), _slanting("down", "left", "↙")),
    (Sense.UP_LEFT, Sense.DOWN_RIGHT, _slanting("up", "left", "↖"), _slanting("down", "right", "↘")),
    (Sense.COUNTERCLOCKWISE, Sense.CLOCKWISE, _ANTICLOCKWISE, _CLOCKWISE),
    (Sense.TENSION, None, _TENSION, _COMPRESSION),
    (Sense.SAGGING, Sense.HOGGING, ("sagging", "sag", "⌣"), ("hogging", "hog", "⌢")),
)
_FOR_AND_AGAINST = {sense: (one, other) for sense, _, one, other in _OPPOSITES} | {
    opposite: (other, one) for _, opposite, one, other in _OPPOSITES if opposite
}


def _any_of(spellings: _Spellings) -> str:
    """A pattern for the spellings, longest first, in which words may be joined, spaced or hyphenated."""
    ordered = sorted(spellings, key=len, reverse=True)
    return "|".join(re.sub(r"(?<=[a-z])[- ](?=[a-z])", "[- ]?", spelling) for spelling in ordered)


_ALL = tuple(spelling for _, _, one, other in _OPPOSITES for spelling in one + other)
_WORDS = _any_of(tuple(spelling for spelling in _ALL if spelling[0].isalpha()))
_ARROWS = _any_of(tuple(spelling for spelling in _ALL if not spelling[0].isalpha()))
_SENSE = rf"(?:(?<![a-z])(?:{_WORDS})(?![a-z])|{_ARROWS})"
_WRITTEN = rf"(?:[(\[] ?({_SENSE})\.? ?[)\]]|({_SENSE}))"
_AFTER = re.compile(rf",? ?{_WRITTEN}$", re.IGNORECASE)
_BEFORE = re.compile(rf"^{_WRITTEN}:? ?", re.IGNORECASE)


def split_senses(text: str, names: Vocabulary, positive: Sense) -> tuple[str, list[str]]:
    """The text without the senses at its ends, and those senses. Two may stand together: `12 ↓ down`."""
    senses = []
    for pattern in (_AFTER, _AFTER, _BEFORE):
        if (match := pattern.search(text)) and not _is_symbols(match, names, positive):
            senses.append(match[1] or match[2])
            text = (text[: match.start()] + text[match.end() :]).strip()
    return text, senses


def _is_symbols(match: re.Match[str], names: Vocabulary, positive: Sense) -> bool:
    """With the symbols c and w, `2c` and `cw/2` have no sense, `wc^2 cw` has, and `2w c` may have."""
    word, before = match[1] or match[2], match.string[: match.start()]
    if not names.spells(word):
        return False
    if not (match[0][0] in " ,([" and re.search(r"[^\W\d]", before) and re.search(r"[\w)]$", before)):
        return True
    if len(word) == 1 and positive is Sense.TENSION:
        raise Unreadable(f'{word} may be a symbol or a sense. Type *{word}, "tension" or "compression".')
    return len(word) == 1


def spellings(positive: Sense) -> tuple[_Spellings, _Spellings]:
    """How to write the positive sense and the negative one. Both are empty where only a sign will do."""
    return _FOR_AND_AGAINST.get(positive, ((), ()))


def sign_of(senses: list[str], positive: Sense) -> int:
    """1 or -1, for what was written in a field whose positive sense is `positive`."""
    signs = {_sign(sense, positive) for sense in senses}
    if len(signs) > 1:
        raise Unreadable("This has two opposite senses. Type only one.")
    return signs.pop() if signs else 1


def _sign(written: str, positive: Sense) -> int:
    same, opposite = spellings(positive)
    for sign, accepted in ((1, same), (-1, opposite)):
        if re.fullmatch(_any_of(accepted), written, re.IGNORECASE):
            return sign
    if same:
        advice = f'Type "{same[0]}" or "{opposite[0]}", or use a sign'
    else:
        advice = "Type the number alone" if positive in (Sense.NONE, Sense.MAGNITUDE) else "Use a sign"
    convention = f": it is {positive.words}" if positive.words else ""
    raise Unreadable(f"{quoted(written)} is not a sense of this quantity. {advice}{convention}.")
