"""The stiffness of each link."""

from analysis.errors import StructureError
from analysis.layout import Layout, blaming
from analysis.scalars import Scalar, agree, first


def link_stiffnesses(layout: Layout, name: str) -> list[Scalar | None]:
    """EI or EA, link by link. None stands for a member that does not stretch."""
    structure = layout.structure
    stiffness = structure.EI if name == "EI" else structure.EA
    default = stiffness.default
    if default is not None:
        _check_positive(name, default, stiffness)
    elif name == "EI" or structure.kind == "truss":
        default = 1
    values = [default] * len(layout.links)
    for stretch in stiffness.runs:
        _check_positive(name, stretch.value, stretch)
        with blaming(stretch):
            for link, _ in layout.run(*stretch.run).steps:
                values[link] = stretch.value
    return values


def _check_positive(name: str, value: Scalar, part: object) -> None:
    if agree(value <= 0):
        raise StructureError(f"{name} must be greater than zero, not {first(value):g}.", part)
