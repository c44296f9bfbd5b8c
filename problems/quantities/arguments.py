"""The arguments of a quantity as written, read as nodes, runs, places and words."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from problems.errors import ProblemError, suggestion
from problems.expressions.tree import Expression, Name, Number, Operation
from problems.files.document import Text
from problems.quantities.base import Curve, Quantity
from problems.schema.base import keyword
from problems.schema.scope import Scope

if TYPE_CHECKING:
    from problems.variant import Variant


@dataclass(frozen=True)
class Arguments:
    name: str
    items: tuple[Expression, ...]
    variant: "Variant"
    read: Callable[[Expression, "Variant"], Quantity]

    @property
    def scope(self) -> Scope:
        return self.variant.scope

    def __len__(self) -> int:
        return len(self.items)

    def expect(self, least: int, most: int, usage: str) -> None:
        if not least <= len(self) <= most:
            raise ProblemError(f"Write {self.name} as in {self.name}{usage}.")

    def is_node(self, index: int) -> bool:
        item = self.items[index]
        return isinstance(item, Name) and self.scope.word(Text(item.name)) in self.scope.nodes

    def is_run(self, index: int) -> bool:
        names = self._names(index)
        return len(names) > 1 or (len(names) == 1 and "-" in self.scope.word(Text(names[0])))

    def node(self, index: int) -> str:
        if len(names := self._names(index)) != 1:
            raise ProblemError(f"{self.name} takes a node here, as in {self.name}(A).")
        return self.scope.node(Text(names[0]))

    def run(self, index: int) -> tuple[str, ...]:
        if not self.is_run(index):
            raise ProblemError(f"{self.name} takes a run here: nodes joined by a dash, such as A-B.")
        return self.scope.run(Text("-".join(self._names(index))))

    def place(self, index: int) -> str | Expression:
        """A node, or a distance."""
        item = self.items[index]
        if self.is_node(index) or (isinstance(item, Name) and item.name not in self.scope.values):
            return self.node(index)
        self.scope.check_names(item)
        return item

    def word(self, index: int, allowed: tuple[str, ...]) -> Any:
        """One of `allowed`, or None if the argument is left out."""
        if index >= len(self):
            return None
        if isinstance(self.items[index], Number):
            raise ProblemError(
                f"{self.name} takes no number after that comma, only {' or '.join(allowed)}. "
                "Write decimals with a point."
            )
        return keyword(self.scope.word(Text("-".join(self._names(index)))), allowed, " or ".join(allowed))

    def train(self, index: int) -> str:
        name, trains = self.scope.word(Text("-".join(self._names(index)))), self.variant.problem.file.trains
        if name not in trains:
            raise ProblemError(
                f"There is no train called {name} under trains.{suggestion(name, trains, 'trains')}"
            )
        return str(name)

    def quantity(self, index: int) -> Quantity:
        return self.read(self.items[index], self.variant)

    def curve(self, index: int) -> Curve:
        if not isinstance(quantity := self.quantity(index), Curve):
            raise ProblemError(f"{self.name} takes a function along a run, as in {self.name}(M(A-B)).")
        return quantity

    def _names(self, index: int) -> list[str]:
        """The names of `A-B-C`, which the grammar has read as subtractions; none for anything else."""
        item, names = self.items[index], []
        while isinstance(item, Operation) and item.operator == "-" and isinstance(item.arguments[1], Name):
            names.append(item.arguments[1].name)
            item = item.arguments[0]
        return [item.name, *reversed(names)] if isinstance(item, Name) else []


Reader = Callable[[Arguments], Quantity]
