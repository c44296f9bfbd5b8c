"""Which sum of equilibrium a student's own reactions fail, for when no mistake is recognised."""

from collections.abc import Iterator

import numpy as np

from analysis.freebodies import Force, position, reached
from grader.following.known import forces_of
from grader.results import Hint
from grader.script import Script
from grader.tolerance import Tolerance
from problems.parts import Form
from problems.quantities import Reaction
from problems.quantities.reactions import components_of
from problems.variant import Variant

_Sum = tuple[str, set[str], tuple[float, float, float], complex]  # its words, nodes, weights and centre


def failed_sums(script: Script) -> dict[str, Hint]:
    """For each answered reaction, the first failing sum that it is in. A sum needs all its terms answered."""
    variant = script.variant
    answered = {part.quantity: part for part in script.parts if part.form is Form.NUMBER}
    if not any(isinstance(quantity, Reaction) for quantity in answered):
        return {}
    reactions = {r: forces_of(variant, r)[0] for r in _unknowns(variant, set(answered))}
    hints: dict[str, Hint] = {}
    for words, nodes, weights, centre in _sums(variant):
        terms = {
            r: _term(variant, force, weights, centre) for r, force in reactions.items() if r.node in nodes
        }
        terms = {reaction: term for reaction, term in terms.items() if abs(term) > 1e-9}
        if not terms.keys() <= answered.keys():
            continue
        out = slack = 0.0
        for reaction, term in terms.items():
            part = answered[reaction]
            key = float(variant.answer(part))
            out += term * (script.values[part.key] - key)
            slack += abs(term) * Tolerance.of(variant, part).around(key)
        if not abs(out) <= slack:
            concerns = tuple(dict.fromkeys(f"support:{reaction.node}" for reaction in terms))
            hint = Hint(f"Your reactions and the loads are not in equilibrium: {words}.", "", concerns)
            hints = {answered[reaction].key: hint for reaction in terms} | hints
    return hints


def _unknowns(variant: Variant, answered: set[object]) -> Iterator[Reaction]:
    """Each support's reactions. A roller's may have been asked as R, or by its components."""
    for support in variant.structure.supports:
        own = [Reaction(component, support.node) for component in components_of(support)]
        if support.directed and own[0] not in answered:
            whole, parts = Reaction("R", support.node), [Reaction(c, support.node) for c in ("Rx", "Ry")]
            own[:1] = [whole] if whole in answered else parts if own[0] == whole else own[:1]
        yield from own


def _sums(variant: Variant) -> Iterator[_Sum]:
    layout, everything = variant.layout, set(variant.structure.nodes)
    yield "the vertical forces do not add up to zero (ΣFy)", everything, (0, 1, 0), 0
    yield "the horizontal forces do not add up to zero (ΣFx)", everything, (1, 0, 0), 0
    for support in variant.structure.supports:
        words = f"the moments about {support.node} do not add up to zero (ΣM)"
        yield words, everything, (0, 0, 1), position(layout, support.node)
    for hinge in variant.structure.hinges:
        for link, _ in layout.ends_at(hinge):
            if hinge not in (side := reached(layout, layout.links[link].far_from(hinge), without=link)):
                words = f"the moments about the hinge {hinge}, on one side of it, do not add up to zero (ΣM)"
                yield words, side, (0, 0, 1), position(layout, hinge)


def _term(variant: Variant, force: Force, weights: tuple[float, float, float], centre: complex) -> float:
    (x, y, couple), arm = force.axis, position(variant.layout, force.site) - centre
    return float(np.dot(weights, (x, y, couple + arm.real * y - arm.imag * x)))
