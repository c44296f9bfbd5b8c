"""Why a file is not YAML, in an author's words. The parser often gives up a line after the slip."""

import re

from ruamel.yaml.error import MarkedYAMLError

from problems.errors import ProblemError

_PROSE = re.compile(r"\s*(?:- +)?(title|text|label): +(\S.*?)\s*", re.IGNORECASE)
_LOOKED_AT = 300  # characters of a line: a search cannot be interrupted, so it has to be short
_INDENT = "Indent this line like the others of its list or section."


def explained(error: MarkedYAMLError, lines: list[str]) -> ProblemError:
    lines = [line[:_LOOKED_AT] for line in lines]
    problem, context = error.problem or "", error.context or ""
    found = min((error.problem_mark or error.context_mark).line, len(lines) - 1)
    opened = error.context_mark.line if error.context_mark else found
    if "'\\t'" in problem or "\t" in re.split(r"\S", lines[found])[0]:
        return ProblemError(_tab(lines[found]), found + 1)
    if "flow" in context or "quoted" in context:
        return _invalid(_in_prose(lines[opened]) or _unclosed(lines[opened : found + 1]), opened)
    if "simple key" in context:
        return _invalid(_mistyped(lines[opened]) or _no_key(lines[:opened]), opened)
    above = next((n for n in reversed(range(found)) if lines[n].strip()[:1] not in ("", "#")), found)
    if cause := _in_prose(lines[found]) or _mistyped(lines[found]):
        return _invalid(cause, found)
    if "mapping values" in problem and (cause := _mistyped(lines[above])):
        return _invalid(cause, above)
    if "mapping values" in problem:
        return _invalid(f"{_INDENT} Write a text that holds a colon as a | block.", found)
    if "<block" in problem:
        return _invalid(f"{_INDENT} Look, too, for a stray bracket or quote, or a missing dash.", found)
    return _invalid(f"It has a fault here ({problem}). Put a value that starts with a sign in quotes.", found)


def quoting(key: str, words: str) -> str:
    """Advice that shows the line as it should be."""
    if len(words) > 60:
        return f"Put the {key} in quotes, or write it as a | block."
    return "Put it in quotes: {}: '{}'".format(key, words.replace("'", "''"))


def _invalid(cause: str, index: int) -> ProblemError:
    return ProblemError(f"This is not valid YAML. {cause}", index + 1)


def _tab(line: str) -> str:
    if "\t" in line.strip():
        return "YAML does not allow a tab here, inside the line. Use spaces."
    if line.strip() and "\t" in line.rstrip():
        return "YAML does not allow a tab here, in the indentation. Use spaces."
    return "YAML does not allow a tab here, at the end of the line. Delete it, or use spaces."


def _in_prose(line: str) -> str:
    if not (match := _PROSE.fullmatch(line)):
        return ""
    key, words = match.groups()
    if (words[0] in "\"'" and words.count(words[0]) == 1) or re.fullmatch(r"[|>][-+]?|\"[^\"]*\"", words):
        return ""
    if words[0] in "[]{}\"'@`%*&|>,-?":
        return f"The {key} starts with {words[0]}, which has a meaning of its own. {quoting(key, words)}"
    if re.search(":( |$)", words):
        return f"The {key} holds a colon, so it needs quotes or a | block. {quoting(key, words)}"
    return ""


def _unclosed(lines: list[str]) -> str:
    if any(re.search(r"[]}]", line.partition(" #")[2]) for line in lines):
        return "A # starts a comment, which hides the closing bracket. Quote whatever holds a #."
    if re.search(r"[{\[].*: [^\"']*\{\{", lines[0]):
        return "Inside {…}, quote whatever holds {{."
    if re.search(r"\".*\\", lines[0]):
        return "Between double quotes, \\ starts an escape. Use single quotes."
    return "A bracket or quote that opens here is not closed, or a comma is missing."


def _mistyped(line: str) -> str:
    if line.startswith("```"):
        return "Delete the lines of ``` that were pasted with the problem."
    if match := re.match(r"\s*(?:- +)?(\w+):[^\s]", line):
        return f"Put a space after the colon of {match[1]}."
    if match := re.match(r"\s*(\w+) *= *(.+)", line):
        return f"Write a colon in place of =, as in {match[1]}: {match[2][:40]}"
    if re.match(r"\s*-[^\s\d-]", line):
        return "Put a space after the dash that starts an entry of a list."
    if re.match(r"\s*[–•*] ", line):
        return "An entry of a list starts with a plain dash: -"
    return ""


def _no_key(above: list[str]) -> str:
    if above and re.search(r": +[|>][-+]?\s*$", above[-1]):
        return "Indent the lines of a | block."
    return "A key needs a colon and a space after it, and an entry of a list needs a dash before it."
