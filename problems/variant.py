"""A problem with its parameters chosen: one student's, or a batch that is solved together."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, is_dataclass, replace
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar

import numpy as np

from analysis import approximations
from analysis.arithmetic import FLOATS, Arithmetic
from analysis.caching import cached_property
from analysis.errors import MechanismError
from analysis.functions.polynomial import Polynomial
from analysis.influence import InfluenceLines, Train
from analysis.layout import Layout
from analysis.resultant import Resultant
from analysis.scalars import agree, floats, is_exact
from analysis.solver import Model, Solution
from analysis.solver.stiffness import link_stiffnesses
from analysis.structure import Formula, Point, Structure
from problems import statement
from problems.asking import Question, make_part, questions_of
from problems.errors import ProblemError, located
from problems.files.document import Text
from problems.notation import plain, show
from problems.parts import Part
from problems.posing import Posing
from problems.quantities import Quantity, read_quantity
from problems.schema.base import Written
from problems.schema.scope import Scope
from problems.units import Kind

if TYPE_CHECKING:
    from problems.problem import Problem

T = TypeVar("T")


class Variant:
    """`values` has every parameter, in its own unit. What cannot be worked out raises ProblemError."""

    def __init__(self, problem: "Problem", values: Mapping[str, Any], arithmetic: Arithmetic) -> None:
        self.problem = problem
        self.units = problem.units
        self.values = values
        self._worked_out: dict[Hashable, Any] = {}
        self._restructured = False
        self.posing = Posing()
        converted = {name: problem.parameters[name].converted(v, self.units) for name, v in values.items()}
        self.scope = Scope(converted, problem.file.structure.nodes, problem.file.structure.mirror, arithmetic)

    @cached_property
    def parameters(self) -> dict[str, Any]:
        """One variant's parameters as JSON values, from which `Problem.variant_with` makes it again."""
        return {str(name): plain(value) for name, value in self.values.items()}

    @cached_property
    def structure(self) -> Structure:
        with self._reporting(self.problem.file.structure.line):
            return self.problem.file.structure.build(self.scope)

    @cached_property
    def model(self) -> Model:
        with self._reporting(self.problem.file.structure.line):
            return Model(self.structure, self.scope.arithmetic, layout=self.layout)

    @cached_property
    def layout(self) -> Layout:
        with self._reporting(self.problem.file.structure.line):
            return Layout(self.structure)

    @cached_property
    def solution(self) -> Solution:
        with self._reporting(self.problem.file.structure.supports_line):
            return approximations.solve(self.model)

    @cached_property
    def influence_lines(self) -> InfluenceLines:
        with self._reporting(self.problem.file.structure.supports_line):
            self.model.load_case(self.model.loading)
        return InfluenceLines(self.model)

    @cached_property
    def resultant(self) -> Resultant:
        return Resultant(self.model)

    @cached_property
    def numeric(self) -> "Variant":
        """The same variant in floats, with each symbol at its example."""
        if not self.scope.arithmetic.exact:
            return self
        values = {name: v if isinstance(v, str) else np.float64(float(v)) for name, v in self.values.items()}
        return self.restated(Variant(self.problem, values, FLOATS))

    def restated(self, numeric: "Variant") -> "Variant":
        """`numeric` is this one in floats, at any values of the symbols. It gets this one's structure."""
        numeric = numeric.posed(self.posing)
        if not self._restructured:
            return numeric
        symbols = {name: float(numeric.values[name]) for name in self.problem.symbols}
        return numeric.with_structure(_in_floats(self.structure, symbols))

    def with_structure(self, structure: Structure) -> "Variant":
        """The same parameters and questions, put to another structure."""
        other = self._afresh()
        other.structure, other._restructured, other.posing = structure, True, self.posing
        return other

    def posed(self, posing: Posing) -> "Variant":
        """The same parameters and structure, with the questions put in that way."""
        if posing == self.posing:
            return self
        other = self.with_structure(self.structure) if self._restructured else self._afresh()
        other.posing = posing
        return other

    def _afresh(self) -> "Variant":
        return Variant(self.problem, self.values, self.scope.arithmetic)

    def train(self, name: str) -> Train:
        return self.problem.file.trains[Text(name)].build(self.scope)

    def remembered(self, key: Hashable, work: Callable[[], T]) -> T:
        """What a quantity has worked out before for this variant, or else the result of `work`."""
        if key not in self._worked_out:
            self._worked_out[key] = work()
        return self._worked_out[key]

    @cached_property
    def stable(self) -> bool:
        """Whether there is a `solution`."""
        try:
            return bool(self.solution)
        except ProblemError as error:
            if isinstance(error.__cause__, MechanismError):
                return False
            raise

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        with self._reporting(None):
            return questions_of(self)

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        """What one variant asks, in order."""
        return tuple(make_part(self, question) for question in self.questions)

    def answer(self, part: Part | Question) -> Any:
        """In the file's units. `Form` says of what type."""
        if part.quantity in self._worked_out:
            return self._worked_out[part.quantity]
        return self.value(part.quantity, next(q.ask.find for q in self.questions if q.key == part.key))

    def quantity(self, written: Written) -> Quantity:
        with self.about(written):
            return read_quantity(written.tree, self)

    def value(self, quantity: Quantity, written: Written) -> Any:
        with self.about(written):
            return self.remembered(quantity, lambda: quantity.value(self))

    def about(self, written: Written) -> Any:
        """A context in which errors point at this piece of the file."""
        return located(written.line, self.problem.name, about=written.text)

    def scale(self, kind: Kind) -> Any:
        """The largest value of a kind anywhere in the variant, asked or not, as a float.

        A part's own scale is `part.quantity.scale(variant)`, which for most is this.
        """
        return self.remembered(("scale", kind), lambda: self._scale(kind))

    def _scale(self, kind: Kind) -> Any:
        size = self.layout.size
        if kind in (Kind.LENGTH, Kind.RATIO):
            return size**kind.powers.length
        scales = self.numeric.solution.scales
        named = {Kind.MOMENT: "moment", Kind.DISPLACEMENT: "displacement", Kind.ROTATION: "rotation"}
        return getattr(scales, named[kind]) if kind in named else scales.force * size**kind.powers.length

    def relative(self, name: str) -> bool:
        """Whether the stiffnesses are multiples of a bare EI, or in a truss EA, with no value of its own."""
        structure = self.structure
        if name != ("EA" if structure.kind == "truss" else "EI"):
            return False
        if (default := getattr(structure, name).default) is not None:
            return agree(default == 1)
        return any(agree(value == 1) for value in link_stiffnesses(self.layout, name))

    def bare_stiffness(self) -> str:
        """EI or EA, if movements are multiples of its inverse because nothing else gives them a size."""
        structure = self.structure
        name = "EA" if structure.kind == "truss" else "EI"
        stretches = name == "EI" and (structure.EA.default is not None or structure.EA.runs)
        absolute = stretches or any(support.springs or support.move for support in structure.supports)
        return name if self.relative(name) and not absolute else ""

    @cached_property
    def statement(self) -> str:
        """The text as Markdown, with this variant's numbers, and any conditions between its symbols."""
        file = self.problem.file
        with self._reporting(file.text.line):
            text = statement.filled(file.text, self.shown)
            return statement.with_conditions(text, file.require, self.scope.values)

    @cached_property
    def statement_html(self) -> str:
        # The Markdown library is slow to load, and solving has no need of it.
        return import_module("problems.markup").to_html(self.statement)

    def shown(self, written: Written, bare: bool = False) -> str:
        """An expression's value for a reader."""
        if written.text in self.values:
            return self.parameter_text(written.text, bare)
        return show(self.scope.number(written))

    def parameter_text(self, name: str, bare: bool = False) -> str:
        """A parameter in its own unit, which is named unless `bare`."""
        value, unit = self.values[name], self.problem.parameters[name].unit
        return value if isinstance(value, str) else show(value, unit.name if unit and not bare else "")

    @contextmanager
    def _reporting(self, line: int | None) -> Iterator[None]:
        with located(line, self.problem.name), self.scope.tracing(line):
            yield


def _in_floats(item: Any, symbols: Mapping[str, float]) -> Any:
    """A structure, or anything in one, with these values for its symbols."""
    match item:
        case Formula(function):
            return replace(item, function=lambda x: _in_floats(function(x), symbols))
        case Polynomial():
            return Polynomial(_in_floats(item.coefficients, symbols))
        case np.ndarray():
            return floats([_in_floats(each, symbols) for each in item.flat]).reshape(item.shape)
        case Point(x, y):
            return Point(_in_floats(x, symbols), _in_floats(y, symbols))
        case tuple():
            return tuple(_in_floats(each, symbols) for each in item)
        case Mapping():
            return {name: _in_floats(each, symbols) for name, each in item.items()}
    if is_dataclass(item) and not isinstance(item, type):
        return replace(item, **{f.name: _in_floats(getattr(item, f.name), symbols) for f in fields(item)})
    return np.float64(item.at(symbols)) if is_exact(item) else item
