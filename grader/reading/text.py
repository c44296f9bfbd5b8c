"""The first step of reading any answer: its length, and the characters that a paste or a phone brings."""

import re
import unicodedata

from grader.reading.latex import without_latex
from problems.expressions.parsing import MAX_LENGTH, PLAIN_NUMBER


class Unreadable(Exception):
    """Text with no meaning, or with two. The message names the cause and says what to type."""


_LOOKALIKES = {
    "-": "−‐‑‒–—―﹣➖˗",
    "*": "·⋅∙•∗",
    "×": "✕✖⨯",
    "/": "÷⁄∕",
    "°": "º˚",
    "'": "’‘′´",
    '"': "”“″",
    ".": "٫",
    "pi": "π",
    "Δ": "∆",
    "": "\ufe0e\ufe0f\u034f\u3164",  # invisible, though Unicode does not class them so
}
_PLAIN = {character: plain for plain, characters in _LOOKALIKES.items() for character in characters}
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")


def clean(text: str) -> str:
    """The text in plain characters, with single spaces. It is empty if nothing visible was typed."""
    if PLAIN_NUMBER.fullmatch(text):  # most of what is typed, with nothing to tidy or to read two ways
        return text
    if len(text) > MAX_LENGTH:
        raise Unreadable(f"An answer may have at most {MAX_LENGTH} characters.")
    text = "".join(map(_plain, text))
    text = re.sub("([⁰¹²³⁴⁵⁶⁷⁸⁹]+)/([₀-₉]+)", lambda m: f" {unicodedata.normalize('NFKC', m[0])} ", text)
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda m: "^" + m[0].translate(_SUPERSCRIPTS), text)
    text = " ".join(without_latex(text).split())
    if len(text) > 2 * MAX_LENGTH:
        raise Unreadable(f"In plain characters, this is over the limit of {MAX_LENGTH} characters.")
    return text


def quoted(text: str) -> str:
    """Part of an answer, short enough for a message."""
    return f'"{text}"' if len(text) <= 30 else f'"{text[:29]}…"'


def _plain(character: str) -> str:
    if character in _PLAIN:
        return _PLAIN[character]
    if character.isspace():
        return " "
    category = unicodedata.category(character)
    if category in ("Cf", "Cc"):
        return ""
    if category == "Cs":
        return "\ufffd"
    if category == "Nd":
        return str(unicodedata.decimal(character))
    # Not every character is normalised: that would turn 10² into 102, and 3½ into 31/2.
    variety = unicodedata.decomposition(character).partition(" ")[0]
    if variety in ("<wide>", "<font>", "<small>", "<square>", "<fraction>"):
        plain = "".join(map(_plain, unicodedata.normalize("NFKC", character)))
        return f" {plain} " if variety == "<fraction>" else plain
    return character
