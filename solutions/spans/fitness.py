"""Which problems the methods of end moments can take."""

import numpy as np

from analysis.structure import DistributedLoad, Linear
from problems.parts import Part
from problems.quantities import DistributionFactor, EndForce, FixedEndMoment, Function, Reaction
from solutions import needs
from solutions.board import Board
from solutions.errors import Unfit
from solutions.spans.factors import asked_factors, resisting
from solutions.spans.fixed_ends import asked_spans, is_tabulated
from solutions.spans.skeleton import Skeleton
from solutions.spans.sway import Sway

_TINY = 1e-8


def vetted(board: Board, modified: bool = True) -> Sway:
    """The structure as spans, and how its joints move. Raises Unfit if end moments do not solve it."""
    needs.require_exact(board)
    needs.require_standing_loads(board)
    needs.require_stable(board)
    _require_bending(board)
    _require_a_use(board)
    skeleton = Skeleton(board, modified)
    if not any(not end.hinged for end in skeleton.ends):
        raise Unfit(
            "No span runs from a rigid joint or a support to another, so it has no end moments to find."
        )
    shared = (span for end, _ in asked_factors(board) for span in resisting(board, end.near))
    if not all(map(is_tabulated, asked_spans(board))) or not all(span.prismatic for span in shared):
        raise Unfit(
            "A fixed-end moment or a factor is asked of a span that the standard formulas do not cover."
        )
    sway = Sway(skeleton)
    _require_settled_thrusts(sway)
    return sway


def _require_bending(board: Board) -> None:
    structure, layout = board.structure, board.layout
    if structure.kind == "truss":
        raise Unfit("The bars of a truss do not bend.")
    if structure.arcs:
        raise Unfit("Its formulas are for straight members, and this structure has a curved one.")
    if any(release.frees != {"moment"} for release in structure.releases):
        raise Unfit("Its formulas do not cover a member whose end is free to slide.")
    if any(isinstance(q, DistributedLoad) and not isinstance(q.intensity, Linear) for q in structure.loads):
        raise Unfit("A load that is given by a formula is not in the table of fixed-end moments.")
    stretching = any(board.stiffness("EA", link) for link in range(len(layout.links)))
    if stretching and (structure.kind != "beam" or _is_pushed(board)):
        raise Unfit("It takes the members not to stretch, and here they do.")


def _is_pushed(board: Board) -> bool:
    """Whether a beam's force along its length can move it or bend it."""
    holds = (float(each.axis[0]) for support in board.structure.supports for each in support.restraints())
    asked = map(needs.subject, board.variant.parts)
    return any(_TINY < abs(x) < 1 for x in holds) or any(
        "ux" in (getattr(each, "motion", ""), getattr(each, "name", "")) for each in asked
    )


def _require_a_use(board: Board) -> None:
    parts = board.variant.parts
    if not any(map(needs.is_solved_for, parts)):
        raise Unfit("Nothing that is asked needs the end moments.")
    own = board.pending(FixedEndMoment | DistributionFactor) or any(map(needs.is_movement, parts))
    if needs.degree(board) <= 0 and not own:
        raise Unfit("The structure is determinate, so statics alone gives its forces.")


def _require_settled_thrusts(sway: Sway) -> None:
    """Members that are held at both ends can push on each other, and bending does not say how hard."""
    board, skeleton = sway.skeleton.board, sway.skeleton
    if needs.degree(board) < board.variant.numeric.model.degree:
        return
    held = [each for each in sway.restraints if each.stiffness is None]
    forces = [{span.near: complex(span.way), span.far: -complex(span.way)} for span in skeleton.spans]
    forces += [{each.node: complex(*map(float, each.axis[:2]))} for each in held]
    on_joints = np.array([[force.get(node, 0j) for force in forces] for node in skeleton.nodes])
    _, sizes, rows = np.linalg.svd(np.vstack([on_joints.real, on_joints.imag]))
    unsettled = np.abs(rows[(sizes > _TINY).sum() :]).sum(axis=0) > _TINY
    links = {
        link
        for span, loose in zip(skeleton.spans, unsettled, strict=False)
        if loose
        for link in span.body.links
    }
    reactions = {
        (each.node, component)
        for each, loose in zip(held, unsettled[len(skeleton.spans) :], strict=True)
        for component, share in (("Rx", each.axis[0]), ("Ry", each.axis[1]), ("R", 1))
        if loose and abs(float(share)) > _TINY
    }
    for part in board.variant.parts:
        if _is_among(board, part, links, reactions):
            raise Unfit(
                "It finds bending only, and this depends on how members that are held at both ends "
                f"share a force along their length: {part.description}."
            )


def _is_among(board: Board, part: Part, links: set[int], reactions: set[tuple[str, str]]) -> bool:
    asked = needs.subject(part)
    if isinstance(asked, Reaction):
        return (asked.node, asked.component) in reactions
    if isinstance(asked, EndForce):
        along = asked.weights(board.variant)["N"]
        return board.layout.run(*asked.run).steps[0][0] in links and abs(float(along)) > _TINY
    if isinstance(asked, Function) and asked.name == "N":
        return any(link in links for link, _ in board.layout.run(*asked.run).steps)
    return False
