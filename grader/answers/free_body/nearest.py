"""Which terms of a false equation are off, by the true one that takes the fewest and likeliest changes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from analysis.scalars import Array
from analysis.structure import DistributedLoad, Load, PointForce
from grader.answers.free_body.equations import Terms
from grader.answers.free_body.statics import Statics, Sum
from problems.free_bodies.wording import member_words, place_words
from problems.quantities.wording import listed

# A sign or an omission is recognised exactly, so it is a better explanation than "wrong".
_EXACT, _VAGUE = 0.8, 1.2
_RESCALED, _UNUSUAL, _OTHER_TITLE, _FURTHEST = 0.5, 0.7, 2.0, 4.0
_TITLES = {"fh": "fx", "h": "fx", "x": "fx", "fv": "fy", "v": "fy", "y": "fy"}


class Fault(NamedTuple):
    cost: float
    text: str
    rule: str


def explain(statics: Statics, terms: Terms) -> tuple[str, str]:
    """What follows "Equation 2", and its rule."""
    sums = [(usual, 0.0) for usual in statics.usual_sums]
    if (mixture := statics.mixture_for(terms)) is not None:
        sums.append((Sum(mixture, ""), _UNUSUAL))
    title = _title(terms.title)
    titled = any(usual.title.lower() == title for usual, _ in sums if usual.title)
    least, best = _FURTHEST, None
    for usual, cost in sums:
        cost += _OTHER_TITLE * (titled and usual.title.lower() != title)
        for extra, faults in _comparisons(statics, terms, usual) if cost < least else ():
            if faults and (total := cost + extra + sum(fault.cost for fault in faults)) < least - 1e-9:
                least, best = total, (usual, faults)
    if best is None:
        return "is not a sum of the forces or of the moments on your diagram.", "equation-false"
    usual, faults = best
    taken = f" as a sum of {usual.words}" if usual.words else ""
    return f"does not hold{taken}: {'; '.join(fault.text for fault in faults)}.", faults[0].rule


def _title(text: str) -> str:
    bare = re.sub(r"^.*?(?:[Σ∑]|sum|sigma)|=.*|about|\bat\b|[\W_]", "", text, flags=re.IGNORECASE).lower()
    return _TITLES.get(bare, bare)


def _comparisons(statics: Statics, terms: Terms, usual: Sum) -> Iterator[tuple[float, list[Fault]]]:
    """The faults at each scale at which the sum is as it stands, or one of the unknowns is right."""
    unknowns, loads = (_settled(rows, usual.mixture) for rows in (statics.unknowns, statics.loads))
    both = (unknowns != 0) & (terms.unknowns != 0)
    if not both.any():
        return
    near = 3 * statics.share
    ratios = terms.unknowns[both] / unknowns[both]
    for scale in [1, -1, *dict.fromkeys(ratio for ratio in ratios if abs(abs(ratio) - 1) > near)]:
        faults = [
            fault
            for arrow, typed, true in zip(statics.arrows, terms.unknowns, scale * unknowns, strict=True)
            if (
                fault := _of_unknown(
                    arrow.name or f"the unknown at {place_words(arrow.at)}", typed, true, near
                )
            )
        ]
        yield _RESCALED * (abs(scale) != 1), faults + _of_loads(statics, terms.knowns, scale * loads)


def _settled(effects: Array, mixture: Array) -> Array:
    values = effects @ mixture
    return np.asarray(values * (np.abs(values) > 1e-5 * np.abs(effects).sum(axis=1) * np.abs(mixture).max()))


def _of_unknown(name: str, typed: float, true: float, near: float) -> Fault | None:
    if abs(typed - true) <= near * abs(true):
        return None
    if not typed:
        return Fault(_EXACT + 0.1, f"{name} is missing", "equation-coefficient")
    if not true:
        return Fault(_VAGUE, f"{name} does not belong in it", "equation-coefficient")
    if abs(typed + true) <= near * abs(true):
        return Fault(_EXACT, f"{name} has the wrong sign for the way you drew it", "equation-sign")
    return Fault(_VAGUE, f"the coefficient of {name} is wrong", "equation-coefficient")


def _of_loads(statics: Statics, typed: Array, true: Array) -> list[Fault]:
    def fault(cost: float, text: str) -> list[Fault]:
        return [Fault(cost, text, "equation-load")]

    slack, excess = 1.5 * statics.share * np.abs(true).sum(), typed.sum() - true.sum()
    if abs(excess) <= slack + 1e-12 * np.abs(typed).sum():
        return []
    names = [_load_words(load) for load in statics.body.model.structure.loads]
    acting = [int(index) for index in np.flatnonzero(true)]
    unmatched, spare = [], list(typed)
    for index in acting:
        same = [term for term in spare if abs(term - true[index]) <= 2 * statics.share * abs(term)]
        if same:
            spare.remove(same[0])
        else:
            unmatched.append(index)
    for times, what in ((1, "is missing"), (2, "has the wrong sign")):
        if alike := [names[i] for i in unmatched if abs(excess + times * true[i]) <= slack]:
            return fault(_EXACT, f"the term of {listed(alike, 'or')} {what}")
    if not len(typed):
        return fault(_VAGUE, "the loads are missing")
    if abs(excess + 2 * true.sum()) <= slack:
        return fault(_EXACT + 0.1, "the loads have the wrong sign")
    if not unmatched:
        return fault(_VAGUE, "it has a known term that no load on this body gives")
    suspects = listed([names[index] for index in unmatched], "or") if len(unmatched) < 4 else "a load"
    return fault(_VAGUE + 0.1 * (len(unmatched) > 1), f"the term of {suspects} is wrong")


def _load_words(load: Load) -> str:
    if isinstance(load, DistributedLoad):
        ends = load.run[0], load.run[-1]
        unlabelled = any(end.startswith("_") for end in ends)
        return (
            "a distributed load" if unlabelled else f"the distributed load on {member_words('-'.join(ends))}"
        )
    return f"the {'force' if isinstance(load, PointForce) else 'couple'} at {place_words(load.node)}"
