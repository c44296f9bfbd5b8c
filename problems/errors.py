"""The one error that a problem file can cause, and how it gets its file and line."""

from collections.abc import Iterable
from difflib import get_close_matches

from analysis.errors import StructureError
from problems.expressions.tree import ExpressionError

# Words that authors bring from textbooks and other programs, by the format's word for the same.
_OTHER_WORDS = {
    "pin": ("pinned", "hinge", "hinged"),
    "fixed": ("clamped", "built-in", "encastre", "wall"),
    "ask": ("questions", "question", "parts", "find"),
    "text": ("statement", "description"),
    "parameters": ("variables", "params"),
    "require": ("conditions", "constraints"),
    "nodes": ("joints", "points"),
    "members": ("elements", "beams"),
    "at": ("node", "position"),
    "along": ("on", "over", "span", "at"),
    "distributed": ("udl", "uniform"),
    "force": ("load", "point"),
    "moment": ("couple", "torque"),
    "direction": ("angle",),
    "from": ("min", "start"),
    "to": ("max", "end"),
    "choices": ("values", "options"),
    "points": ("marks", "weight"),
    "clockwise": ("cw",),
    "counterclockwise": ("ccw",),
}


class ProblemError(Exception):
    """A problem that cannot be used. `cause` is a sentence for its author."""

    def __init__(self, cause: str, line: int | None = None, file: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.line = line
        self.file = file

    def __str__(self) -> str:
        place = ", ".join(filter(None, [self.file, f"line {self.line}" if self.line else ""]))
        return f"{place}: {self.cause}" if place else self.cause


class located:  # a class, as `contextlib.suppress` is: a generator takes several times as long
    """Turn what goes wrong inside into a ProblemError, and give it whichever of these it lacks."""

    def __init__(self, line: int | None = None, file: str = "", about: str = "") -> None:
        self._line, self._file, self._about = line, file, about

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, ExpressionError | StructureError):
            cause = f"{self._about}: {error}" if self._about else str(error)
            raise ProblemError(cause, self._line, self._file) from error
        if isinstance(error, ProblemError):
            error.line, error.file = error.line or self._line, error.file or self._file


def suggestion(word: str, known: Iterable[str], plural: str) -> str:
    """A sentence, with a space before it, that offers the nearest of `known` or else lists them."""
    options = list(known)
    by_lower = {option.lower(): option for option in options}
    for option in options:
        if word.lower() in _OTHER_WORDS.get(option, ()):
            return f" Did you mean {option}?"
    if close := get_close_matches(word.lower(), by_lower, n=1, cutoff=0.7):
        return f" Did you mean {by_lower[close[0]]}?"
    shown = options if len(options) <= 24 else [*options[:24], "…"]
    return f" The {plural} are {', '.join(shown)}." if options else ""
