"""Text from the bytes of a roster, which may be in any of Europe's older encodings."""

import codecs
import re
import unicodedata
from contextlib import suppress
from importlib import import_module

from problems.errors import ProblemError
from problems.files.decoding import decode
from rosters.errors import RosterError
from rosters.headings import meaning

_OLDER = {
    "cp1252": "Windows-1252",
    "cp1250": "Windows-1250",
    "mac_roman": "Mac Roman",
    "cp850": "DOS 850",
    "cp1251": "Windows-1251",
    "cp1253": "Windows-1253",
}
_SAMPLE = 50_000
_ADVICE = "save the file as xlsx or as CSV UTF-8"


def text_of(data: bytes, warnings: list[str]) -> str:
    try:
        text = decode(data if _is_wide(data) else _narrow_text(data, warnings))
    except ProblemError:
        text = None
    if text is None or len(re.findall("[\x01-\x08\x0e-\x19]", text[:1000])) > 10:
        raise RosterError(f"This is neither text nor an xlsx workbook. Open it and {_ADVICE}.")
    if damaged := re.search("\\w{0,20}(?:Ã[\xa0-\xbf]|\ufffd)\\w{0,20}", text[:_SAMPLE]):
        warnings.append(f"Some accents were damaged before the file was saved, as in “{damaged[0]}”.")
    return text


def _is_wide(data: bytes) -> bool:
    return data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data[:2]


def _narrow_text(data: bytes, warnings: list[str]) -> str:
    """Line by line, since rows may have been pasted in from a file in another encoding."""
    with suppress(UnicodeDecodeError):
        return data.decode()
    lines = data.removeprefix(codecs.BOM_UTF8).splitlines(keepends=True)
    older = dict.fromkeys(line for line in lines if line.decode(errors="ignore").encode() != line)
    sample = b"".join(older)[:_SAMPLE]
    encoding = _likeliest(sample)
    example = ", ".join(_accented(sample.decode(encoding, "replace"))[:3])
    warnings.append(
        f"The file is not in UTF-8, and was read as {_OLDER[encoding]}. "
        f"If “{example}” is misspelt, {_ADVICE}."
    )
    return "".join(line.decode(encoding if line in older else "utf-8", "replace") for line in lines)


def _likeliest(sample: bytes) -> str:
    """A few names are too little for statistics, so those only choose among readings that look like words."""
    faults = {encoding: _faults(sample.decode(encoding, "replace")) for encoding in _OLDER}
    best = [encoding for encoding in _OLDER if faults[encoding] == min(faults.values())]
    if len(best) == 1 or "cp1252" in best:
        return best[0]
    from_bytes = import_module("charset_normalizer").from_bytes  # it is large, and seldom needed
    match = from_bytes(sample, cp_isolation=best).best()
    return match.encoding if match and match.encoding in best else best[0]


def _faults(text: str) -> int:
    """The words that no language would have, less the accented headings that are known."""
    cells = re.split(r"[,;\t|\r\n]", text)[:50]
    known = sum(1 for cell in cells if not cell.isascii() and meaning(cell) and not _is_odd(cell))
    return sum(map(_is_odd, _accented(text))) - known


def _accented(text: str) -> list[str]:
    return [word for word in re.findall("[A-Za-z\x80-\x9f\xa1-\U0010ffff]+", text) if not word.isascii()]


def _is_odd(word: str) -> bool:
    word = re.sub(r"^[“‘«]|[”»°º]$|^[–—]$|(?<=^[A-Za-z])’", "", word.replace(" ", ""))
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in word}
    if word and (not word.isalpha() or len(scripts) > 1):
        return True
    if scripts == {"LATIN"} and re.search("[^\x00-\x7f]{4}", word):
        return True
    plain_case = word.isupper() or word[1:].islower() or len(word) < 2
    return not plain_case and any(letter.isupper() and not letter.isascii() for letter in word[1:])
