"""A problem: a file that has been read, and the variants that it gives."""

from collections.abc import Iterable, Mapping
from importlib import import_module
from pathlib import Path
from typing import Any

from analysis.arithmetic import FLOATS
from analysis.caching import cached_property
from problems import limits, symbols
from problems.errors import ProblemError, located
from problems.files.decoding import decode
from problems.files.document import read_document
from problems.files.misreadings import misreadings
from problems.lottery import Lottery, choose
from problems.schema.file import ProblemFile
from problems.seeds import SEEDS
from problems.units import Units
from problems.variant import Variant

MAX_BYTES = 200_000


class Problem:
    """`name` is what errors call the file, and `source` is its text.

    `warnings` tell where the text is unlikely to have been read as it was meant.
    """

    def __init__(
        self, file: ProblemFile, source: str, name: str, warnings: Iterable[ProblemError] = ()
    ) -> None:
        self.file = file
        self.source = source
        self.name = name
        self.warnings = tuple(ProblemError(each.cause, each.line, name) for each in warnings)
        self.title = file.title
        self.topic = file.topic
        self.difficulty = file.difficulty
        self.parameters = {str(name): parameter for name, parameter in file.parameters.items()}
        self.units = Units(file.units.force, file.units.length) if file.units else Units()

    @property
    def varies(self) -> bool:
        return any(parameter.drawn for parameter in self.parameters.values())

    @cached_property
    def symbols(self) -> list[str]:
        """The parameters that stay symbols, in the order of a printed product."""
        return symbols.in_printing_order(self.file)

    @cached_property
    def angles(self) -> list[str]:
        """The symbols that are angles in degrees."""
        return symbols.in_degrees(self.file) if self.symbols else []

    def variant(self, seed: int | None = None) -> Variant:
        """The variant of a seed, which is the same on every machine; with none, the example variant."""
        if seed is None:
            return self.variant_with(choose(self).parameters)
        if not 0 <= seed < SEEDS.stop:
            raise ProblemError(f"A seed is a whole number from 0 to {SEEDS.stop - 1}.", file=self.name)
        with limits.time_limit(limits.SOLVING, "finding a variant that meets the conditions", self.name):
            outcome = next(Lottery(self).run([seed], lambda variant: variant.parameters)).outcome
        if isinstance(outcome, ProblemError):
            raise outcome
        return self.variant_with(outcome)

    def variant_with(self, parameters: Mapping[str, Any]) -> Variant:
        """The variant whose `parameters` these are."""
        # SymPy takes half a second to load, so only a problem with symbols does that.
        arithmetic = import_module("analysis.exact").EXACT if self.symbols else FLOATS
        return choose(self, stored=parameters, arithmetic=arithmetic)


def read_problem(data: bytes | str, name: str = "problem") -> Problem:
    """Check the form of a problem file. Its structure and questions are checked as variants are made."""
    with located(file=name), limits.time_limit(limits.READING, "reading the file"):
        if len(data) > MAX_BYTES:
            raise ProblemError(f"A problem file may have at most {MAX_BYTES // 1000} kB.")
        source = decode(data)
        document = read_document(source)
        if document is None:
            raise ProblemError("The file is empty.")
        return Problem(ProblemFile.read(document), source, name, misreadings(document, source.split("\n")))


def load_problem(path: str | Path) -> Problem:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise ProblemError(f"The file cannot be read: {error.strerror}.", file=str(path)) from None
    return read_problem(data, str(path))
