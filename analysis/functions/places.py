"""Where along a run something happens."""

from dataclasses import dataclass

from analysis.scalars import Scalar


@dataclass(frozen=True)
class Place:
    """`at` is the first such place. `stretches` lists all of them as (from, to), a point being (x, x)."""

    at: Scalar
    stretches: tuple[tuple[Scalar, Scalar], ...]
