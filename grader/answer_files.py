"""A JSON file of answers, as the text that a student would have typed into each field."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from grader.reading.text import clean, quoted
from problems.errors import ProblemError, located
from problems.expressions.parsing import MAX_LENGTH
from problems.files.decoding import decode

MAX_BYTES = 1_000_000
_EXAMPLE = '{"Ry(A)": "22.7 kN"}'


class _Pairs(tuple[tuple[str, Any], ...]):
    """A JSON object with its repeated keys kept."""


def load_answers(path: Path, keys: Sequence[str]) -> dict[str, str]:
    """The answers under the problem's own `keys`, which the file may space as it likes."""
    with located(file=str(path)):
        return _match(_parse(_read(path)), keys)


def _match(pairs: _Pairs, keys: Sequence[str]) -> dict[str, str]:
    known = {_unspaced(key): key for key in keys}
    answers: dict[str, str] = {}
    for written, value in pairs:
        key = written if written in keys else known.get(_unspaced(written))
        if key is None:
            raise ProblemError(
                f"The problem does not ask for {quoted(clean(written[:MAX_LENGTH]))}. "
                f"It asks for {'; '.join(keys)}."
            )
        if key in answers:
            raise ProblemError(f"{key} is answered twice.")
        answers[key] = _as_text(value)
    return answers


def _read(path: Path) -> str:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise ProblemError(f"The file cannot be read: {error.strerror}.") from None
    if len(data) > MAX_BYTES:
        raise ProblemError(f"A file of answers may have at most {MAX_BYTES // 1_000_000} MB.")
    return decode(data)


def _parse(text: str) -> _Pairs:
    if not text.strip():
        raise ProblemError(f"The file is empty. Write the answers like {_EXAMPLE}.")
    try:
        # Numbers stay text, so that they meet the same limits as typed ones.
        found = json.loads(text, object_pairs_hook=_Pairs, parse_int=str, parse_float=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise ProblemError(
            f"It is not valid JSON at column {error.colno}: {error.msg}.", error.lineno
        ) from None
    except RecursionError:
        raise ProblemError("It is nested too deeply.") from None
    if not isinstance(found, _Pairs):
        raise ProblemError(f"It must be one JSON object, like {_EXAMPLE}.")
    return found


def _as_text(value: Any) -> str:
    if value is None:
        return ""
    if isinstance(value, list) and value and all(map(_is_piece, value)):
        return "\n".join("{from} <= x <= {to}: {expression}".format_map(dict(piece)) for piece in value)
    if value and any(isinstance(item, _Pairs) for item in (value if isinstance(value, list) else [value])):
        try:
            return json.dumps(_plain(value))  # a drawing, as its widget would store it
        except RecursionError:
            return "{…}"
    if isinstance(value, list):
        return "; ".join(map(_item_as_text, value)) if value else "none"
    return _item_as_text(value)


def _plain(value: Any) -> Any:
    if isinstance(value, _Pairs):
        return {key: _plain(item) for key, item in value}
    return list(map(_plain, value)) if isinstance(value, list) else value


def _is_piece(item: Any) -> bool:
    """Of a function, as `solve --json` prints it."""
    named = isinstance(item, _Pairs) and sorted(key for key, _ in item) == ["expression", "from", "to"]
    return named and all(isinstance(value, str) for _, value in item)


def _item_as_text(value: Any) -> str:
    """What no field could hold becomes text that no field can read."""
    if isinstance(value, str):
        return value
    return "{…}" if isinstance(value, _Pairs | list) else json.dumps(value)


def _unspaced(key: str) -> str:
    return clean(key[:MAX_LENGTH]).replace(" ", "")
