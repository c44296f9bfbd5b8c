"""LaTeX, as it comes from notes or a paste, rewritten as it would be typed."""

import re

from analysis.functions.printing import GREEK
from problems.expressions.evaluation import ANSWER_FUNCTIONS

_PLAIN = {name: name for name in (*GREEK, *ANSWER_FUNCTIONS - {"sqrt"}, "arctan", "pi")}
_PLAIN |= {"cdot": "*", "times": "×", "div": "/", "langle": "⟨", "rangle": "⟩", "lt": "<", "gt": ">"}
_PLAIN |= {"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "quad": " ", "left": "", "right": ""}
_PLAIN |= {"uparrow": "↑", "downarrow": "↓", "leftarrow": "←", "rightarrow": "→", "ell": "l"}
_GROUP = r" ?\{([^{}]*)\}"
# Each takes groups with no group inside, so they are applied until nothing changes.
_COMMANDS = (
    (re.compile(r"(?<=\d) ?\\[dt]?frac\{(\d+)\}\{(\d+)\}"), r" \1/\2 "),  # a mixed number
    (re.compile(rf"\\[dt]?frac{_GROUP}{_GROUP}"), r"((\1)/(\2))"),
    (re.compile(rf"\\sqrt{_GROUP}"), r"√(\1)"),
    (re.compile(rf"\\(?:text|mathrm){_GROUP}"), r" \1"),
    (re.compile(r"(_)\{(\w+)\}|(\^)\{(-?\d)\}(?![\d.])"), r"\1\2\3\4"),
    (re.compile(rf"\^{_GROUP}"), r"^(\1)"),
)


def without_latex(text: str) -> str:
    """A command that is not known keeps its backslash."""
    if "\\" not in text and "$" not in text:
        return text
    text = re.sub(r"\^ ?(?:\\circ|\{\\circ\})", "°", text.strip("$ ").replace("{,}", ","))
    before = ""
    while text != before:
        before = text
        for command, plain in _COMMANDS:
            text = command.sub(plain, text)
    # The space after a command only ends its name.
    text = re.sub(r"\\([A-Za-z]+) ?", lambda name: _PLAIN.get(name[1], name[0]), text)
    return re.sub(r"\\[, ]", " ", text)
