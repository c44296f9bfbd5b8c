"""One right free-body diagram, with one right set of equations."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from analysis.freebodies.body import Arrow, Body, rank
from analysis.scalars import Scalar, has_symbols
from problems.free_bodies.wording import arrow_words, usual_name
from problems.parts import Described

_MOST_LOAD_TERMS = 6  # more are added up
_NOISE = 1e-11


@dataclass(frozen=True)
class FreeBodyKey(Described):
    arrows: tuple[Arrow, ...]
    equations: tuple[str, ...] = field(compare=False)

    def __str__(self) -> str:
        return "\n".join([*map(arrow_words, self.arrows), *self.equations])

    def to_json(self) -> dict[str, Any]:
        forces = [
            {"at": at, "direction": direction, **({"slope": slope} if slope else {}), "name": name}
            for at, (direction, slope), name in self.arrows
        ]
        return {"forces": forces, **({"equations": list(self.equations)} if self.equations else {})}


def key_arrows(body: Body, symbols: Collection[str]) -> tuple[Arrow, ...]:
    taken = {name.replace("_", "") for name in symbols}
    arrows = []
    for contact in body.contacts.values():
        for heading in contact.headings:
            usual = usual_name(body, contact.at, heading)
            name = next(name for n in count() if (name := f"{usual}{n or ''}") not in taken)
            taken.add(name)
            arrows.append(Arrow(contact.at, heading, name))
    return tuple(arrows)


def key_equations(body: Body, arrows: Sequence[Arrow]) -> tuple[str, ...]:
    """Those of ΣFx, ΣFy and ΣM that are independent. Moments are taken where most unknown forces meet."""
    at = [body.bars[a.at].near if a.at in body.bars else a.at for a in arrows if not a.heading.turns]
    about = max(at, key=at.count, default=body.piece.nodes[0])
    unknowns, loads = [body.sums(arrow, about) for arrow in arrows], body.load_sums(about)
    effects = body.effects(list(arrows))
    rows = effects.T.copy()
    rows[2] = effects @ body.moments_about(about) / body.size
    rows[abs(rows) < _NOISE] = 0
    equations = []
    for index, label in enumerate(("ΣFx", "ΣFy", "ΣM" if about.startswith("_") else f"ΣM_{about}")):
        if rank(rows[: index + 1]) > rank(rows[:index]):
            terms = [
                (sums[index], a.name)
                for sums, a, acts in zip(unknowns, arrows, rows[index], strict=True)
                if acts
            ]
            known = [sums[index] for sums in loads if float(sums[index]) or has_symbols(sums[index])]
            terms += [(value, "") for value in (known if len(known) <= _MOST_LOAD_TERMS else [sum(known)])]
            text = " ".join(_term(*term) for term in terms).removeprefix("+ ")
            equations.append(f"{label}: {'-' + text[2:] if text[0] == '-' else text} = 0")
    return tuple(equations)


def _term(value: Scalar, name: str) -> str:
    sign, size = ("-", -value) if float(value) < 0 else ("+", value)
    text = size.written() if has_symbols(size) else f"{float(size):.6g}"
    text = f"({text})" if " " in text or (name and "/" in text) else text
    return f"{sign} {name if name and text == '1' else f'{text}*{name}' if name else text}"
