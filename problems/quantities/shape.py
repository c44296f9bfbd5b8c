"""shape and shape(A-D): a sketch of the deflected shape."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

import numpy as np

from analysis.runs import Run
from analysis.scalars import alone
from analysis.shapes import Curve, Deflection, Outline, Sketch
from problems.notation import show
from problems.parts import Described, Form
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.quantities.wording import capitalised, listed, pair_name
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant

SWAYS = {-1: "left", 0: "none", 1: "right"}
AT_NODE = 2e-4  # of a line: a change this near to a node is at the node


def bend_words(outline: Outline, line: Run) -> dict[int, str]:
    """An upright member is said to bend toward the side on which it bulges."""
    positive, negative = ("right", "left") if outline.is_upright(line) else ("sagging", "hogging")
    return {1: positive, -1: negative, 0: "straight"}


def spoken(variant: "Variant", node: str) -> str:
    """A node's letter, or if it shows none, its place."""
    if not node.startswith("_"):
        return node
    x, y = map(show, variant.structure.nodes[node])
    return f"x = {x}" if variant.structure.kind == "beam" else f"({x}, {y})"


@dataclass(frozen=True)
class Shape(Quantity):
    run: tuple[str, ...] = ()  # empty for the whole structure
    kind = Kind.DISPLACEMENT

    def form(self, variant: "Variant") -> Form:
        return Form.SHAPE

    def outline(self, variant: "Variant") -> Outline:
        """With symbols, in the proportions of the figure."""
        alone(variant.numeric.values.values())
        return variant.remembered(("outline", self), lambda: Outline(variant.numeric.model, self.run))

    def deflection(self, variant: "Variant") -> Deflection:
        outline = self.outline(variant)
        return variant.remembered(("deflection", self), lambda: Deflection(outline, variant.numeric.solution))

    def value(self, variant: "Variant") -> "Sketched":
        return Sketched(self.deflection(variant).sketch, self.outline(variant), variant)

    def label(self, variant: "Variant") -> Label:
        self.outline(variant)  # which refuses what cannot be sketched
        of = pair_name(*(spoken(variant, self.run[end]) for end in (0, -1))) if self.run else ""
        return Label(None, f"Deflected shape of {of or 'the ' + variant.structure.kind}")


@dataclass(frozen=True)
class Sketched(Described):
    """A sketch, the right one or a student's, with what it is a sketch of."""

    sketch: Sketch
    outline: Outline = field(compare=False)
    variant: "Variant" = field(compare=False)

    def __str__(self) -> str:
        sketch, outline = self.sketch, self.outline
        sentences = [self._in_words(*each) for each in zip(outline.lines, sketch.curves, strict=True)]
        kinks = [spoken(self.variant, node) for node in self._kinks]
        sentences.append(f"It kinks at {listed(kinks)}." if kinks else "It has no kink.")
        if outline.sway_node and sketch.sway is not None:
            moves = f"moves to the {SWAYS[sketch.sway]}" if sketch.sway else "does not move sideways"
            sentences.append(f"{spoken(self.variant, outline.sway_node)} {moves}.")
        return "\n".join(sentences)

    def to_json(self) -> dict[str, Any]:
        curves = [
            {
                "along": line.name,
                "bends": [bend_words(self.outline, line)[bend] for bend in curve.bends],
                "changes": [round(change, 5) for change in curve.changes],
            }
            for line, curve in zip(self.outline.lines, self.sketch.curves, strict=True)
        ]
        sway = {} if self.sketch.sway is None else {"sway": SWAYS[self.sketch.sway]}
        return {"curves": curves, "kinks": self._kinks, **sway}

    @property
    def _kinks(self) -> list[str]:
        return [str(node) for node in self.outline.nodes if node in self.sketch.kinks]

    def _in_words(self, line: Run, curve: Curve) -> str:
        words, bulging = bend_words(self.outline, line), "bulging " * self.outline.is_upright(line)
        pieces = [
            f"{bulging if bend else ''}{words[bend]} to {self._place(line, end)}"
            for _, end, bend in curve.pieces
        ]
        return capitalised(f"from {spoken(self.variant, line.nodes[0])}: {', then '.join(pieces)}.")

    def _place(self, line: Run, share: float) -> str:
        shares, names = self.outline.shares(line), [spoken(self.variant, node) for node in line.nodes]
        if np.abs(shares - share).min() <= AT_NODE:
            return names[np.abs(shares - share).argmin()]
        after = int(np.searchsorted(shares, share))
        part = (share - shares[after - 1]) / (shares[after] - shares[after - 1])
        return f"{100 * part:.0f} % of the way from {names[after - 1]} to {names[after]}"


def _read(arguments: Arguments) -> Quantity:
    arguments.expect(0, 1, " for the whole structure, or shape(A-D) for one run")
    return Shape(arguments.run(0) if len(arguments) else ())


READERS: dict[str, Reader] = {"shape": _read}
