"""Redundants, and the determinate structure that is left when they are released."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from analysis.layout import Layout
from analysis.spans import End
from analysis.structure import Couple, Direction, Load, PointForce, Release, Stiffness, Structure, Support
from analysis.structure.directions import AXES
from analysis.structure.supports import SupportKind
from problems.quantities.reactions import components_of
from problems.quantities.wording import pair_name
from solutions.board import Board
from solutions.maths import Name
from solutions.needs import degree
from solutions.statics import Case

UnitLoad = PointForce | Couple
_SPRINGS = {"kx": "Rx", "ky": "Ry", "kr": "Rm"}


@dataclass(frozen=True)
class Prop:
    """One component of a reaction: Rx, Ry, Rm, or R along an inclined roller."""

    node: str
    component: str

    def name(self, case: Case) -> Name:
        return case.reaction(self.node, self.component)

    def unit_loads(self, structure: Structure) -> list[UnitLoad]:
        if self.component == "Rm":
            return [Couple(self.node, 1)]
        return [PointForce(self.node, 1, _direction(self.support(structure), self.component))]

    def support(self, structure: Structure) -> Support:
        return next(support for support in structure.supports if support.node == self.node)

    @property
    def movement(self) -> str:
        """What it does work through."""
        what = {"Rx": "horizontal movement", "Ry": "vertical movement", "Rm": "rotation"}
        along = "" if self.component in what else " along the reaction"
        return f"the {what.get(self.component, 'movement')} of {self.node.lstrip('_')}{along}"


@dataclass(frozen=True)
class _Inner:
    """A force on the end at `node` of the link that leads `toward` another."""

    node: str
    toward: str

    def end(self, layout: Layout) -> End:
        ends = layout.ends_at(self.node)
        return next(end for end in ends if layout.links[end[0]].far_from(self.node) == self.toward)


class Kink(_Inner):
    """The clockwise moment on a member's end. A hinge releases it."""

    def name(self, case: Case) -> Name:
        return case.end(self.end(case.layout))["M"]

    def unit_loads(self, structure: Structure) -> list[UnitLoad]:
        return [Couple(self.node, -1, self.toward), Couple(self.node, 1)]

    @property
    def movement(self) -> str:
        return f"the angle that opens at the hinge {self.node.lstrip('_')}"


class Tie(_Inner):
    """The tension in a bar. Once cut, the bar stays in the structure with whatever force it is given."""

    def name(self, case: Case) -> Name:
        return case.unknowns.bar(self.end(case.layout)[0])

    def unit_loads(self, structure: Structure) -> list[UnitLoad]:
        return []

    @property
    def movement(self) -> str:
        return f"the overlap of the cut ends of {pair_name(self.node.lstrip('_'), self.toward.lstrip('_'))}"


Redundant = Prop | Kink | Tie


def released(structure: Structure, redundants: Collection[Redundant], cut: bool = False) -> Structure:
    """Its supports do not settle. A bar is shown as cut only if `cut`, which statics does not need."""
    supports = (
        _without(support, {r.component for r in redundants if isinstance(r, Prop) and r.node == support.node})
        for support in structure.supports
    )
    releases = [
        Release(each.node, each.toward, frozenset({"moment" if isinstance(each, Kink) else "axial"}))
        for each in redundants
        if isinstance(each, Kink) or (cut and isinstance(each, Tie))
    ]
    freed = replace(
        structure, supports=tuple(filter(None, supports)), releases=(*structure.releases, *releases)
    )
    hinged = {each.node for each in redundants if isinstance(each, Kink)}
    return replace(freed, loads=tuple(_beside_hinges(freed, load, hinged) for load in structure.loads))


def _beside_hinges(structure: Structure, load: Load, hinged: Collection[str]) -> Load:
    """A couple on a joint that has been given a hinge goes to a member that is still rigid there."""
    if not isinstance(load, Couple) or load.toward or load.node not in hinged:
        return load
    layout = Layout(structure)
    rigid = (end[0] for end in layout.ends_at(load.node) if "moment" not in layout.released(*end))
    return next((replace(load, toward=layout.links[link].far_from(load.node)) for link in rigid), load)


def props(structure: Structure) -> list[Prop]:
    return [Prop(support.node, each) for support in structure.supports for each in components_of(support)]


def idle_props(board: Board, redundants: Collection[Redundant]) -> list[Prop]:
    """In a beam that nothing pushes along, the horizontal reactions beyond the one that keeps it in place."""
    kept = [prop for prop in props(board.structure) if prop not in redundants]
    holds = [prop for prop in kept if prop.component == "Rx"] if spare_holds(board) else []
    holds.sort(key=lambda hold: -sum(prop.node == hold.node for prop in kept))
    return holds[1:]


def spare_holds(board: Board) -> int:
    """How many of those there are before anything is released."""
    return max(board.variant.numeric.model.degree - degree(board), 0)


def shares_a_push(board: Board) -> bool:
    """Whether it is a beam with no EA that is held along its length twice, and pushed.

    Stretching is then apart from bending, and any one EA gives the same shares.
    """
    structure = board.structure
    components = [prop.component for prop in props(structure)]
    gives = any("kx" in support.springs or "ux" in support.move for support in structure.supports)
    plain = structure.kind == "beam" and Stiffness() == structure.EA and "R" not in components and not gives
    return plain and components.count("Rx") > 1 and not spare_holds(board)


def can_stand_alone(support: Support, gone: Iterable[str]) -> bool:
    """No kind of support holds a rotation and nothing else."""
    return _rigid(support, set(gone)) != ["Rm"]


def _rigid(support: Support, gone: Collection[str]) -> list[str]:
    held = zip(components_of(support), support.restraints(), strict=True)
    return [each for each, restraint in held if restraint.stiffness is None and each not in gone]


def _without(support: Support, gone: Collection[str]) -> Support | None:
    springs = {key: value for key, value in support.springs.items() if _SPRINGS[key] not in gone}
    rigid = _rigid(support, gone)
    if rigid == _rigid(support, ()):
        return replace(support, springs=springs, move={}) if rigid or springs else None
    forces = [each for each in rigid if each != "Rm"]
    if not forces:
        return Support(support.node, "spring", springs=springs) if springs else None
    kind: SupportKind = "pin" if len(forces) == 2 else "guide" if "Rm" in rigid else "roller"
    return Support(support.node, kind, _direction(support, forces[-1]), springs)


def _direction(support: Support, component: str) -> Direction:
    return {"Rx": AXES["right"], "Ry": AXES["up"]}.get(component, support.direction)
