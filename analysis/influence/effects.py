"""Numbers that are linear in the loads, and so have an influence line."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeAlias

from analysis.functions.piecewise import Side
from analysis.runs import Run
from analysis.scalars import Scalar
from analysis.solver.solution import FunctionName, Motion
from analysis.structure.supports import Axis


@dataclass(frozen=True)
class ReactionEffect:
    """A support's reaction along `axis`; with none, the force along the support's own direction."""

    node: str
    axis: Axis | None


@dataclass(frozen=True)
class MotionEffect:
    node: str
    motion: Motion


@dataclass(frozen=True)
class SectionEffect:
    """A weighted sum of functions at a distance along a run."""

    run: Run
    distance: Scalar
    side: Side | None
    weights: Mapping[FunctionName, Scalar]


Effect: TypeAlias = ReactionEffect | MotionEffect | SectionEffect
