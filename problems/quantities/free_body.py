"""free_body: the whole structure without its supports, or a piece that is cut out of it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from analysis.freebodies.body import Body
from analysis.freebodies.pieces import cut_out, whole
from analysis.scalars import alone
from problems.errors import ProblemError
from problems.free_bodies.key import FreeBodyKey, key_arrows, key_equations
from problems.free_bodies.wording import place_words
from problems.parts import Form
from problems.quantities.arguments import Arguments, Reader
from problems.quantities.base import Label, Quantity
from problems.quantities.wording import listed, pair_name
from problems.units import Kind

if TYPE_CHECKING:
    from problems.variant import Variant

MAX_UNKNOWNS = 40


@dataclass(frozen=True)
class FreeBody(Quantity):
    held: tuple[str, ...] = ()  # a node or a run; nothing for the whole
    cuts: tuple[tuple[str, ...], ...] = ()
    equations: bool = False
    kind = Kind.RATIO

    def form(self, variant: "Variant") -> Form:
        return Form.FREE_BODY

    @property
    def under_own_loads(self) -> bool:
        return False  # nothing is solved

    def body(self, variant: "Variant") -> Body:
        def make() -> Body:
            model = variant.model
            body = Body(model, cut_out(model, self.held, self.cuts) if self.cuts else whole(model.layout))
            count = sum(len(contact.headings) for contact in body.contacts.values())
            if not 0 < count <= MAX_UNKNOWNS:
                raise ProblemError(f"A free body needs from 1 to {MAX_UNKNOWNS} unknowns; this has {count}.")
            return body

        return variant.remembered(("body", self.held, self.cuts), make)

    def value(self, variant: "Variant") -> FreeBodyKey:
        if self.equations:
            alone(variant.values.values())  # they hold each variant's own numbers
        body = self.body(variant)
        arrows = key_arrows(body, variant.problem.symbols)
        return FreeBodyKey(arrows, key_equations(body, arrows) if self.equations else ())

    def label(self, variant: "Variant") -> Label:
        piece = self.body(variant).piece
        what = f"the whole {_noun(variant)}"
        if not piece.links:
            what = f"the joint at {place_words(self.held[0])}"
        elif self.cuts:
            cuts = [f"at {listed([place_words(node) for node in piece.cut_nodes])}"] * bool(piece.cut_nodes)
            if bars := [pair_name(cut[0], cut[-1]) for cut in self.cuts if len(cut) > 1]:
                cuts.append(f"through {listed(bars)}")
            held = pair_name(self.held[0], self.held[-1]) if self.held[1:] else place_words(self.held[0])
            what = f"the part that holds {held}, cut {' and '.join(cuts)}"
        return Label(None, f"Free-body diagram{' and equilibrium equations' * self.equations} of {what}")


def _noun(variant: "Variant") -> str:
    curved = [link.path.curved for link in variant.layout.links]
    return "arch" if all(curved) else "structure" if any(curved) else variant.structure.kind


def _read(arguments: Arguments) -> Quantity:
    if len(arguments) == 1:
        raise ProblemError(
            "Write free_body for the whole, or free_body(A, C) for the piece that holds A when C is cut."
        )
    named = [arguments.run(i) if arguments.is_run(i) else (arguments.node(i),) for i in range(len(arguments))]
    return FreeBody(named[0], tuple(named[1:])) if named else FreeBody()


READERS: dict[str, Reader] = {"free_body": _read}
