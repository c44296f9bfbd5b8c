"""A function of x: one expression, which may have Macaulay's brackets, or one for each stretch of the run."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.reading.formulas import Formula
from grader.reading.measures import read_measure
from grader.reading.text import Unreadable, quoted
from problems.expressions.tree import Name, Operation
from problems.parts import Part, Sense
from problems.units import Kind, Units

MAX_PIECES = 24

_END = r"(?:[^<>≤≥=:,;]|(?<=\d),(?=\d))+?"
_LESS, _MORE = r" ?(?:<=?|≤|⩽|=<) ?", r" ?(?:>=?|≥|⩾) ?"
_NODE = r"[^\W\d]\w*"
_STRETCHES = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"(?P<start>{_END}){_LESS}x(?:{_LESS}(?P<end>{_END}))?",
        rf"(?P<end>{_END}){_MORE}x(?:{_MORE}(?P<start>{_END}))?",
        rf"x{_LESS}(?P<end>{_END})",
        rf"x{_MORE}(?P<start>{_END})",
        rf"(?:x ?(?:=|from) ?|from )?(?P<start>{_END})(?: to |\.\.\.?|…)(?: ?x ?=)?(?P<end>{_END})",
        rf"(?:x ?(?:in|∈) ?)?[\[(](?P<start>{_END}), ?(?P<end>{_END})[\])]",
        rf"(?P<start>{_NODE}|[\d.]+) ?- ?(?P<end>{_NODE}|[\d.]+(?: ?[a-z]+)?)",
    )
]
_LAYOUTS = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(?:(?:for|if|when|where|on|in|over) )?(?P<where>[^:]+?) ?: ?(?P<what>.+)",
        r"(?P<what>.+?),? (?:for|if|when|where|on|over) (?P<where>.+)",
        r"(?P<what>.+?),? (?P<where>x in .+)",
        r"(?P<what>.+?),? in (?P<where>.+)",
        r"(?P<what>.+?),? ?[(\[{](?P<where>(?=[^()]*[<>≤≥])(?:[^()]|\([^()]*\))*)[)\]}]",
        r"(?P<what>.+), (?P<where>(?=[^,]*x)[^,]*)",
    )
]
_BETWEEN = re.compile(r"[<≤] ?=? ?x ?[<≤]")
_REST = re.compile(
    r"(?:(?:else|otherwise|elsewhere):? ?)?(.+?)(?:,? (?:else|otherwise|elsewhere))?", re.IGNORECASE
)
_TIMES_STIFFNESS = re.compile(r"^E ?\*? ?I ?\*? ?[^\W\d]\w*(?P<slope>'|/dx)? ?(?:\(x\) ?)?= ?")
_MAYBE_MACAULAY = re.compile(
    r"\[ ?x ?-[^][]*\]|\{ ?x ?-[^{}]*\}|\( ?x ?-[^()]*\)\^0(?![\d.,])", re.IGNORECASE
)
_ANGLES = str.maketrans("〈〉〈〉‹›<>", "⟨⟩⟨⟩⟨⟩⟨⟩")
_EXAMPLE = "0 < x < 2: 5x; 2 < x < 6: 15 - 2.5x"


@dataclass(frozen=True)
class Piece:
    """An end is a node, a distance, or None where the piece goes on to meet the next, or the run's end."""

    formula: Formula
    start: str | Formula | None = None
    end: str | Formula | None = None


def read_pieces(text: str, part: Part, units: Units, nodes: Sequence[str]) -> tuple[Piece, ...]:
    """`text` has been cleaned, with `;` between its lines. `nodes` are those on the run."""
    lines = [line.strip() for line in re.sub(": ?;", ":", text).split(";") if line.strip()]
    if not 0 < len(lines) <= MAX_PIECES:
        raise Unreadable(f"Type between 1 and {MAX_PIECES} pieces, like {_EXAMPLE}.")
    pieces = tuple(_piece(line, part, units, nodes) for line in lines)
    if sum(piece.start is None and piece.end is None for piece in pieces) > 1:
        raise Unreadable(f"Say where each piece holds, like {_EXAMPLE}.")
    return pieces


def _piece(line: str, part: Part, units: Units, nodes: Sequence[str]) -> Piece:
    if line.count(":") > 1 or len(_BETWEEN.findall(line)) > 1:
        raise Unreadable(f"Give each piece its own line, or put ; between them: {_EXAMPLE}.")
    for layout in _LAYOUTS:
        if (found := layout.fullmatch(line)) and (ends := _ends(found["where"], nodes)):
            start, end = (at if at is None or at in nodes else _distance(at, part, units) for at in ends)
            if isinstance(start, str) and isinstance(end, str) and nodes.index(start) > nodes.index(end):
                raise Unreadable(f"Measure x from {nodes[0]}, and call this stretch {end}-{start}.")
            return Piece(_expression(found["what"], part, units), start, end)
    rest = _REST.fullmatch(line)
    if not rest or ":" in rest[1] or _BETWEEN.search(line) or re.search("[≤≥]", line):
        raise Unreadable(
            f"{quoted(line)} is not a piece. Type the stretch, a colon and the expression: {_EXAMPLE}."
        )
    return Piece(_expression(rest[1], part, units))


def _ends(text: str, nodes: Sequence[str]) -> tuple[str | None, str | None] | None:
    text = text.strip().removesuffix(".")
    if aside := re.fullmatch(r"[\w-]* ?\(((?=.*[<>≤≥])[^()]*)\)", text):  # AB (0 < x < 6)
        text = aside[1]
    if pair := next(((a, b) for a in nodes for b in nodes if text == a + b), None):
        return pair
    for pattern in _STRETCHES:
        if found := pattern.fullmatch(text):
            start, end = (found.groupdict().get(name) for name in ("start", "end"))
            return start and start.strip(), end and end.strip()
    return None


def _distance(text: str, part: Part, units: Units) -> Formula:
    """An end in another unit would leave in doubt which unit x has in the expression."""
    field = replace(part, kind=Kind.LENGTH, unit=units.of(Kind.LENGTH), sense=Sense.NONE, over="")
    formula = read_measure(text, field, units).formula
    if formula.factor != 1:
        raise Unreadable(f"Take x in {units.length}, both in the stretches and in the expressions.")
    return formula


def _expression(text: str, part: Part, units: Units) -> Formula:
    if doubtful := _MAYBE_MACAULAY.search(text):
        raise Unreadable(
            f"{quoted(doubtful[0])} can be read two ways. "
            "Type <x - a> for Macaulay's bracket, or else (x - a)."
        )
    scaled = _TIMES_STIFFNESS.match(text)
    if scaled and not (part.over or "EI" in part.symbols):
        raise Unreadable("Give the function itself, and not EI times it.")
    if scaled and scaled["slope"] and part.kind is not Kind.ROTATION:
        raise Unreadable("Give the function itself, and not its slope.")
    text = _TIMES_STIFFNESS.sub("", text).translate(_ANGLES)
    if text.count("⟨") != text.count("⟩"):
        raise Unreadable(f"Each < needs its >, as in <x - 2>^2. For a stretch, type it like {_EXAMPLE}.")
    formula = read_measure(text, replace(part, symbols=("x", *part.symbols)), units).formula
    if scaled and not part.over:
        return replace(formula, expression=Operation("/", (formula.expression, Name("EI"))))
    return formula
