"""The stages in which a truss's forces are found."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

from solutions.maths import Name
from solutions.statics.planning import Option


@dataclass(frozen=True, eq=False)
class Stage:
    """It gives the forces in `finds` once those in `needs` are known."""

    finds: tuple[Name, ...]
    needs: frozenset[Name]


class Reactions(Stage):
    """From the whole truss."""


@dataclass(frozen=True, eq=False)
class Joint(Stage):
    node: str


class Idle(Joint):
    """A zero-force bar, seen at a joint once the bars in `needs` are seen to be idle too."""


@dataclass(frozen=True, eq=False)
class Equal(Joint):
    """A bar that carries what the one in line with it does: its `twin`, or with none, the joint's load."""

    twin: Name | None


@dataclass(frozen=True, eq=False)
class Section(Stage):
    """One equation of a part that is cut free."""

    option: Option


def solving(option: Option, name: Name) -> Section:
    return Section((name,), frozenset(option.weights) - {name}, option)


def found_by(stages: Iterable[Stage]) -> set[Name]:
    return {name for stage in stages for name in stage.finds}


def leading_to(stages: Sequence[Stage], wanted: Collection[Name]) -> list[Stage]:
    """Without the stages, and the reactions, on which nothing that is wanted depends."""
    needed, kept = set(wanted), []
    for stage in reversed(stages):
        if used := tuple(name for name in stage.finds if name in needed):
            kept.append(replace(stage, finds=used) if isinstance(stage, Reactions) else stage)
            needed |= stage.needs
    return kept[::-1]
