"""The board on which a method writes its working, step by step."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from analysis.caching import cached_property
from analysis.scalars import Scalar
from analysis.solver.stiffness import link_stiffnesses
from problems.figures import Conventions, Figure
from problems.parts import Part
from problems.units import Kind
from problems.variant import Variant
from solutions.maths import EA, EI, Label, Name, Number, Term, expand, filled, names_in, term, worked
from solutions.rendering.plain import Plain
from solutions.senses import sense_words
from solutions.steps import Amount, Answer, Block, Equation, Picture, Sentence, Step, Table, Words

_PLAIN = Plain()


def words(*items: Any) -> Words:
    """Strings, terms and amounts, with any tuples of them spliced in."""
    pieces: list[Any] = []
    for item in items:
        empty = isinstance(item, str) and not item
        pieces += words(*item) if isinstance(item, tuple | list) else [] if empty else [item]
    return tuple(each if isinstance(each, str | Amount) else term(each) for each in pieces)


def in_a_list(items: Iterable[Any], last: str = "and") -> Words:
    """a, b and c, where each may be a term."""
    *others, final = items
    return words(*(each for item in others for each in (", ", item)), f" {last} ", final)[1:]


class Board:
    """A method reads the structure and the questions from `variant`, and never its solution."""

    def __init__(self, variant: Variant, conventions: Conventions) -> None:
        self.variant, self.conventions = variant, conventions
        self.structure, self.layout = variant.structure, variant.layout
        self.steps: list[Step] = []
        self.answers: dict[str, Answer] = {}
        self.given_away: dict[str, int] = {}
        self.written_in_letters: dict[Name, int] = {}  # the step, where letters stood for the loads
        self._kept: dict[Any, Any] = {}

    def step(self, title: str, *why: Any) -> None:
        """Begin a step, with the sentence that says why it is taken."""
        self.steps.append(Step(title))
        if why:
            self.say(*why)

    @contextmanager
    def in_this_step(self, *why: Any) -> Iterator[None]:
        """Steps that are begun within go into the current one, after that sentence and without figures."""
        count = len(self.steps)
        yield
        later, self.steps[count:] = self.steps[count:], []
        if later and why:
            self.say(*why)
        self.steps[-1].blocks += [b for step in later for b in step.blocks if not isinstance(b, Picture)]

    @property
    def now(self) -> int:
        """The index of the current step."""
        return len(self.steps) - 1

    def add(self, block: Block) -> None:
        self.steps[-1].blocks.append(block)

    def say(self, *items: Any) -> None:
        self.add(Sentence(words(*items)))

    def show(self, *sides: Any, lead: Any = (), kind: Kind | None = None, note: Any = ()) -> None:
        """An equation. A side that would print like the one before it is left out."""
        terms = [self._told_apart(term(side)) for side in sides]
        printed = [_PLAIN(side) for side in terms]
        kept = [side for i, side in enumerate(terms) if not i or printed[i] != printed[i - 1]]
        kept += terms[-1:] * (len(kept) == 1 < len(terms))
        self.add(Equation(tuple(kept), words(lead), self.unit(kind, terms[-1]), words(note)))

    def _told_apart(self, side: Term) -> Term:
        """N, V or M at a cut gets a subscript where one of the problem's symbols has that letter."""
        taken = {"N", "V", "M"}.intersection(self.variant.problem.symbols)
        if isinstance(side, Name | Label) and side.letter in taken and not side.subscript:
            if isinstance(side, Label):
                return Label(side.letter, "cut")
            side.subscript = "cut"
        return side

    def find(self, name: Name, *sides: Any, lead: Any = (), note: Any = None) -> Name:
        """Give a name the value of the last side: name = sides = that with its numbers = the result."""
        last = term(sides[-1])
        result = worked(last)
        note = sense_words(name.sense, expand(result)) if note is None else note
        self.show(name, *sides, filled(last), result, lead=lead, kind=name.kind, note=note)
        return self.settle(name, result)

    def settle(self, name: Name, value: Any) -> Name:
        """Give a name a value that the current step shows in another way, as in a table."""
        name.value, name.step = worked(value), self.now
        return name

    def table(self, header: Sequence[Any], rows: Iterable[Sequence[Any]], ruled: Iterable[int] = ()) -> None:
        """A cell is anything that `words` takes."""
        cells = tuple(tuple(map(words, row)) for row in rows)
        self.add(Table(tuple(map(words, header)), cells, frozenset(ruled)))

    def picture(self, draw: Callable[[], Figure], caption: str) -> None:
        self.add(Picture(draw, caption))

    def unit(self, kind: Kind | None, of: Term | None = None) -> str:
        """None goes with symbols, with a multiple of 1/EI, or with a formula."""
        if kind is None or self.variant.problem.symbols or (of and names_in(of)):
            return ""
        return self.variant.units.of(kind).name

    def amount(self, value: Any, kind: Kind | None) -> Amount:
        """A value with its unit, for a sentence or a cell."""
        shown = worked(value)
        return Amount(shown, self.unit(kind, shown))

    def headed(self, heading: Any, kind: Kind | None) -> Words:
        """A column's heading, with its unit."""
        unit = self.unit(kind)
        return words(heading, f" ({unit})" * bool(unit))

    def pending(self, kinds: Any = object) -> list[Part]:
        """The parts that are not answered yet, whose quantity is an instance of `kinds`.

        Their rotations are all counter-clockwise. `asked.rotations` turns round those asked otherwise.
        """
        parts = self._counterclockwise
        return [part for part in parts if part.key not in self.answers and isinstance(part.quantity, kinds)]

    @cached_property
    def _counterclockwise(self) -> tuple[Part, ...]:
        return self.variant.posed(replace(self.variant.posing, clockwise=False)).parts

    def answer(self, part: Part, value: Any, step: int | None = None) -> None:
        """`Answer` says what `value` is. It was found in `step`, or where a name was found, or else here."""
        if isinstance(value, Name) and step is None:
            step = value.step
        self.answers[part.key] = Answer(value, self.now if step is None else step)

    def gives_away(self, part: Part, step: int | None) -> None:
        """That step shows the part's answer, or some of it, before the step that finds it."""
        if step is not None:
            self.given_away[part.key] = min(step, self.given_away.get(part.key, step))

    def kept(self, key: Any, make: Callable[[], Any]) -> Any:
        """Something that several parts of the working share, made once."""
        if key not in self._kept:
            self._kept[key] = make()
        return self._kept[key]

    def is_new(self, key: Any) -> bool:
        """True only the first time, for what is to be said once."""
        seen: set[Any] = self.kept(Board.is_new, set)
        new = key not in seen
        seen.add(key)
        return new

    def free_letter(self, *letters: str) -> str:
        """The first that names no node and no symbol, or else the first with a prime."""
        taken = {*self.structure.nodes, *self.variant.problem.symbols}
        return next((letter for letter in letters if letter not in taken), letters[0] + "′")

    def stiffness(self, name: str, link: int) -> Term | None:
        """A link's EI or EA, as a number or as a multiple of the bare name. None if it does not stretch."""
        value: Scalar = self.kept(name, lambda: link_stiffnesses(self.layout, name))[link]
        if value is None:
            return None
        return worked(Number(value) * {"EI": EI, "EA": EA}[name]) if self._bare == name else Number(value)

    @cached_property
    def _bare(self) -> str:
        return self.variant.bare_stiffness()
