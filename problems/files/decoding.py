"""Text from bytes, however an editor saved them."""

import codecs
import re

from problems.errors import ProblemError

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
]
_NOT_TEXT = "This is not a text file. Save it as plain text, in UTF-8."


def decode(data: bytes | str) -> str:
    """UTF-8, UTF-16, UTF-32 or else Windows-1252, with no byte-order mark and with \\n for every line end."""
    try:
        text = data if isinstance(data, str) else data.decode(_encoding(data))
    except UnicodeDecodeError:
        raise ProblemError(_NOT_TEXT) from None
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if re.search("[\x00\ud800-\udfff]", text):
        raise ProblemError(_NOT_TEXT)
    return re.sub(r"(?<!\r)\r+\n|\r", "\n", text)


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data[:2]:  # these files start with an ASCII character, so half of it is a zero
        return "utf-16-be" if data[0] == 0 else "utf-16-le"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"
