"""A frame that could sway, but is its own mirror image and so does not."""

from analysis.scalars import Scalar
from solutions.maths import expand, total
from solutions.spans.factors import is_clamped
from solutions.spans.loads import from_the_table
from solutions.spans.span import same
from solutions.spans.sway import Sway
from solutions.statics import Case, MomentSum


def is_symmetric(sway: Sway) -> bool:
    """Whether mirrored ends get opposite moments, so that neither they nor the loads drive any sway."""
    skeleton, board = sway.skeleton, sway.skeleton.board
    places = {node: board.structure.nodes[node] for node in skeleton.nodes}
    across = sorted((x for x, _ in places.values()), key=float)
    images = {
        node: other
        for node, (x, y) in places.items()
        for other, (far_x, far_y) in places.items()
        if same(x + far_x, across[0] + across[-1]) and same(y, far_y)
    }
    ends = {(end.near, end.far): end for end in skeleton.ends}
    if any(support.move for support in board.structure.supports):
        return False
    for end in skeleton.ends:
        image = ends.get((images.get(end.near, ""), images.get(end.far, "")))
        if not (
            image
            and (end.hinged, is_clamped(board, end.near)) == (image.hinged, is_clamped(board, image.near))
            and same(end.rigidity, image.rigidity)
            and same(from_the_table(end, "moments")[1], -from_the_table(image, "moments")[1])
            and same(_applied(sway, end.near), -_applied(sway, image.near))
            and all(same(sway.unit_turn(each, end), sway.unit_turn(each, image)) for each in sway.sways)
        ):
            return False
    return not any(expand(sway.work_of_loads(each)) for each in sway.sways)


def _applied(sway: Sway, node: str) -> Scalar:
    """The clockwise moment on a joint, from its couples and its overhangs."""
    skeleton, board = sway.skeleton, sway.skeleton.board
    about = MomentSum(board.structure.nodes[node], node)
    hanging = (about.of(Case.own(board).loads(skeleton.overhangs[end])) for end in skeleton.hanging_at(node))
    return expand(skeleton.couple(node) - total(hanging)).number
